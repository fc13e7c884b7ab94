package netscape.javascript;

/** The signatures that our applets are compiled against, since JDK 17 dropped getWindow. It is never run. */
public abstract class JSObject {
    public static native JSObject getWindow(java.applet.Applet applet);
    public abstract Object getMember(String name);
    public abstract void setMember(String name, Object value);
    public abstract Object getSlot(int index);
    public abstract Object call(String name, Object[] args);
    public abstract Object eval(String script);
}

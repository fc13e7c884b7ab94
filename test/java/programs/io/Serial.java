import java.awt.*;
import java.io.*;
import java.util.*;

/** Prints the bytes that it writes, so reading them back also shows that the JDK's own streams can be read. */
public class Serial {
  static void say(Object o) { System.out.println(o); }

  static class Base { int made = 7; }

  static class Node extends Base implements Serializable, Cloneable {
    static int count = 1;
    private static int hidden;
    boolean z = true; byte b = -1; char c = 'c'; short s = -2; volatile int i = 3; long j = -4L << 40; float f = .5f; double d = 1e100;
    transient int cache = 9;
    final String name;
    Node next;
    Node(String name) { this.name = name; made = 8; }
    protected synchronized void touch(String[] a) {}
    private void secret() {}
    public String toString() { return name + z + b + c + s + i + j + f + d + " " + cache + " " + made; }
  }

  public static final class Custom extends Node implements ObjectInputValidation {
    private static final long serialVersionUID = 42;
    transient Object extra = "extra";
    Custom() { super("custom"); }
    private void writeObject(ObjectOutputStream out) throws IOException {
      out.writeInt(1); out.defaultWriteObject(); out.writeObject(extra); out.writeUTF("unread"); out.writeObject(new int[1]);
    }
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      cache = in.readInt(); in.defaultReadObject(); extra = in.readObject(); in.registerValidation(this, 0);
      try { in.readObject(); } catch (OptionalDataException e) { say("optional " + e.length + e.eof); }
    }
    public void validateObject() { say("valid " + extra); }
  }

  static class OnlyReads implements Serializable {
    int n = 5;
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      say(n + " " + in.read());
      try { in.readObject(); } catch (OptionalDataException e) { say("optional " + e.length + e.eof); }
    }
    public String toString() { return "reads"; }
  }

  public static class External implements Externalizable {
    static final long serialVersionUID = 1;
    int n; Object held;
    public void writeExternal(ObjectOutput out) throws IOException { out.writeInt(6); out.writeObject("held"); out.write(1); }
    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException { n = in.readInt(); held = in.readObject(); n += in.read(); }
    public String toString() { return n + "" + held; }
  }

  static class Single implements Serializable {
    Object readResolve() { return "resolved"; }
  }

  static class Proxied implements Serializable {
    private Object writeReplace() { return new Single(); }
  }

  static class Shelf extends Vector { String label = "shelf"; }
  static class Needy { Needy(int n) {} }
  static class Orphan extends Needy implements Serializable { Orphan() { super(1); } }

  static byte[] bytesOf(Object o) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ObjectOutputStream out = new ObjectOutputStream(bytes);
    out.writeObject(o);
    out.close();
    return bytes.toByteArray();
  }
  static ObjectInputStream open(byte[] b) throws IOException { return new ObjectInputStream(new ByteArrayInputStream(b)); }
  static String text(byte[] b) { return new String(b, 0); }
  static byte[] edit(byte[] b, String old, String now) throws IOException {
    String s = text(b);
    int at = s.indexOf(old);
    return (s.substring(0, at) + now + s.substring(at + old.length())).getBytes("8859_1");
  }
  static Object trip(Object o) throws Exception {
    byte[] b = bytesOf(o);
    say(b.length + " bytes, hash " + text(b).hashCode());
    return open(b).readObject();
  }
  static void fails(byte[] b) {
    try { say(open(b).readObject()); } catch (Exception e) { say(e.getClass()); }
  }

  static void own() throws Exception {
    Node ring = new Node("a");
    ring.next = new Custom();
    ring.next.next = ring;
    Node back = (Node) trip(ring);
    say(back + " " + back.next + " " + (back.next.next == back));
    Object[] objects = {new OnlyReads(), new External(), new Proxied(), String.class, Node.class, Base.class, null};
    for (int i = 0; i < objects.length; i++) say(trip(objects[i]));
    say(ObjectStreamClass.lookup(Node.class) + " " + ObjectStreamClass.lookup(Base.class));
    Object[] arrays = (Object[]) trip(new Object[] {new boolean[] {true}, new byte[] {-1}, new char[] {'x'}, new short[] {-2},
      new long[] {-3}, new float[] {4}, new double[][] {{5}, null}, new Node[1], new Custom[0], new String[] {"s", "s"}});
    say(((boolean[]) arrays[0])[0] + " " + ((byte[]) arrays[1])[0] + ((char[]) arrays[2])[0] + ((short[]) arrays[3])[0]
      + ((long[]) arrays[4])[0] + ((float[]) arrays[5])[0] + ((double[][]) arrays[6])[0][0] + arrays[7].getClass());
    say("" + ((String) trip(new String(new char[40000]))).length());
  }

  static void library() throws Exception {
    Stack stack = new Stack();
    stack.push("top");
    Shelf shelf = new Shelf();
    shelf.addElement(stack);
    Hashtable table = new Hashtable();
    table.put("a", shelf); table.put("b", new Integer(2));
    Object[] objects = {Boolean.TRUE, new Byte((byte) -1), new Character('x'), new Short((short) 2), new Long(-3), new Float(4),
      new Double(5), new StringBuffer("ab"), table, new Date(856353600000L), new Color(1, 2, 3), new Point(1, 2),
      new Dimension(3, 4), new Rectangle(1, 2, 3, 4), new Insets(1, 2, 3, 4), new File("a/b"), new java.net.URL("file:/a?b#c")};
    for (int i = 0; i < objects.length; i++) say(trip(objects[i]));
    Font font = (Font) trip(new Font("Dialog", Font.BOLD, 14));
    say(font.getName() + font.getStyle() + font.getSize());
    say(((Polygon) trip(new Polygon(new int[] {0, 9, 0}, new int[] {0, 0, 7}, 3))).getBounds());
    table = new Hashtable();
    String orders = "";
    for (int n = 0; n < 70; n++) {
      orders += open(bytesOf(table)).readObject().toString().hashCode() % 1000 + " ";
      table.put("key" + n * 37, "v");
    }
    say(orders.trim());
  }

  static void mixed() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ObjectOutputStream out = new ObjectOutputStream(bytes);
    out.writeDouble(2); out.writeObject("same"); out.writeObject("same"); out.reset(); out.writeObject("same");
    out.write(new byte[1400]); out.writeBytes("line\n"); out.flush();
    try { out.defaultWriteObject(); } catch (NotActiveException e) { say(e); }
    say(bytes.size() + " " + text(bytes.toByteArray()).hashCode());
    ObjectInputStream in = open(bytes.toByteArray());
    try { in.readObject(); } catch (OptionalDataException e) { say(e.length + " " + in.available() + " " + in.readDouble() + " " + in.read()); }
    Object first = in.readObject();
    say((first == in.readObject()) + " " + (first == in.readObject()) + " " + in.skipBytes(1400) + in.readLine());
    try { in.readObject(); } catch (EOFException e) { say(e); }
  }

  static void faults() throws Exception {
    try { bytesOf(new Object[] {new Base()}); } catch (NotSerializableException e) { say(e); }
    try { open("<html>".getBytes()); } catch (IOException e) { say(e); }
    byte[] node = bytesOf(new Node("n"));
    fails(bytesOf(new Orphan()));
    fails(edit(node, "$Node", "$Gone"));
    fails(edit(node, "$Node", "$Base"));
    fails(edit(node, "I\0\1i", "F\0\1i"));
    fails(edit(node, "I\0\1i", "I\0\1q"));
    fails(edit(node, "t\0\1np", "t\0\1nt\0\0"));
    fails(edit(node, "t\0\1np", "t\0\1nq\0~\0\177"));
    fails(edit(node, "t\0\1np", "t\0\1n"));
    fails(edit(bytesOf(new Custom()), "\0*", "\0+"));
    fails(edit(bytesOf(new String[] {"x"}), "t\0\1x", "q\0~\0\1"));
    // As JDK 1.1 wrote it, with no blocks.
    fails(edit(edit(bytesOf(new External()), "\14\0\0xpw\4", "\4\0\0xp"), "w\1\1x", "\1"));
  }

  public static void main(String[] args) throws Exception {
    own(); library(); mixed(); faults();
  }
}

import java.lang.reflect.*;

public class Reflection {
    static void say(Object value) { System.out.println(value); }

    public interface Marked { int MARK = 3; }

    public static class Sample implements Marked {
        public static String shared = "shared";
        public long big = 1L << 40;
        public final int fixed = "ab".length();
        protected char letter = 'x';
        public Sample() {}
        public Sample(int a, double b) { big = (long) (a + b); }
        public long add(long a, float b, String c) throws java.io.IOException { return big + a + (long) b + c.length(); }
        public static synchronized void fail() { throw new IllegalStateException("inside"); }
        public String toString() { return "sample " + big; }
    }

    public static void main(String[] args) throws Exception {
        Class type = Class.forName("Reflection$Sample");
        say(type + " " + type.getSuperclass() + " " + type.getInterfaces()[0] + " " + Modifier.toString(type.getModifiers()) + " " + type.getDeclaringClass());
        say(Reflection.class.getClasses().length + " " + Marked.class.isAssignableFrom(type) + type.isInstance("") + " " + Class.forName("[[I").getComponentType() + " " + (type.getClassLoader() != null));
        Object sample = type.newInstance();
        Method add = type.getMethod("add", new Class[] {Long.TYPE, Float.TYPE, String.class});
        say(add + " " + add.getReturnType() + " " + add.getParameterTypes()[2] + " " + add.getExceptionTypes()[0]);
        say(add.invoke(sample, new Object[] {new Character('a'), new Integer(2), "abc"}));
        say(Object.class.getMethod("toString", null).invoke(sample, null) + " " + String.class.getMethod("indexOf", new Class[] {Integer.TYPE}).invoke("abc", new Object[] {new Character('c')}));
        Constructor maker = type.getConstructor(new Class[] {Integer.TYPE, Double.TYPE});
        say(maker + " " + maker.newInstance(new Object[] {new Byte((byte) 1), new Long(5)}) + " " + type.getConstructors().length);
        Field big = type.getField("big");
        big.setInt(sample, 9);
        say(big + " " + big.get(sample) + " " + big.getDouble(sample) + " " + type.getField("shared").get(null) + " " + type.getField("MARK").getInt(null)
            + " " + type.getDeclaredField("letter").getChar(sample) + " " + type.getFields().length + " " + type.getDeclaredMethods().length);
        Class[] boxes = {Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class};
        for (int i = 0; i < boxes.length; i++) {
            say(((Number) boxes[i].getField("MIN_VALUE").get(null)).hashCode() + " " + boxes[i].getField("MAX_VALUE").get(null));
        }
        Object grid = Array.newInstance(Long.TYPE, new int[] {2, 3});
        Array.setChar(Array.get(grid, 1), 2, 'A');
        say(grid.getClass().getName() + Array.getLength(grid) + " " + ((long[][]) grid)[1][2] + " " + Array.getFloat(Array.get(grid, 1), 2));
        for (int which = 0; which < 10; which++) {
            try {
                switch (which) {
                    case 0: type.getMethod("fail", null).invoke(null, null); break;
                    case 1: type.getMethod("absent", null); break;
                    case 2: type.getField("letter"); break;
                    case 3: add.invoke(sample, new Object[] {new Double(1), new Integer(2), "abc"}); break;
                    case 4: add.invoke("other", new Object[3]); break;
                    case 5: big.getInt(sample); break;
                    case 6: type.getField("fixed").setInt(sample, 1); break;
                    case 7: Marked.class.newInstance(); break;
                    case 8: Class.forName("java.awt.NoSuchThing"); break;
                    case 9: Array.get(grid, 2); break;
                }
            } catch (InvocationTargetException e) {
                say(e.getTargetException());
            } catch (Exception e) {
                say(e.getClass().getName());
            }
        }
    }
}

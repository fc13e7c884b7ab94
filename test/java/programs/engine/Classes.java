/** Dispatch, initialisation order, casts, arrays, cloning and the identity of strings. */
public class Classes {
    static int say(String text) { System.out.println(text); return text.length(); }

    interface Named { int LENGTH = say("Named initialised"); String name(); }
    interface Sized extends Named { long size(long scale, double bias, int extra); }

    static abstract class Base implements Sized {
        static int count = say("Base initialised");
        static final long BIG = 1L << 40;
        int value = 1;
        long total;
        double ratio;
        Base() { say("Base sees " + name()); }
        private String secret() { return "base secret"; }
        String tell() { return secret(); }
        public long size(long scale, double bias, int extra) { return total += scale * 3 + (long) bias + extra; }
    }

    static class Derived extends Base implements Cloneable {
        static { say("Derived initialised"); }
        int value = 2;
        String label = "set";
        public String name() { return label; }
        String secret() { return "derived secret"; }
        public long size(long scale, double bias, int extra) { return -super.size(scale, bias, extra); }
        Object copy() throws CloneNotSupportedException { return clone(); }
        public String toString() { return "Derived " + total; }
    }

    static class Broken { static int value = 1 / (say("Broken initialised") - 18); }
    static class Plain { Object copy() throws CloneNotSupportedException { return clone(); } }
    static class Runner { public void run() { say("inherited run"); } }
    static class Adopter extends Runner implements Runnable {}

    public static void main(String[] args) throws Exception {
        say("array " + new Derived[1].length + " " + Base.BIG);
        say("count " + Derived.count);
        Derived derived = new Derived();
        Base base = derived;
        say(base.value + " " + derived.value + " " + base.tell() + " " + ((Sized) base).size(1L << 35, 2.5, 4) + " " + base.name());
        say("" + Named.LENGTH + " " + base.total++ + " " + (base.ratio += 0.25) + " " + derived.copy() + " " + (derived.copy() != derived));
        for (int i = 0; i < 2; i++) try { say("" + Broken.value); } catch (LinkageError e) { say(e.getClass().getName()); }
        try { new Plain().copy(); } catch (CloneNotSupportedException e) { say(e.toString()); }
        new Thread(new Adopter()).run();

        Object[] things = {derived, "text", new int[1], new long[1], new String[1][1], new Derived[0], new boolean[0], null};
        for (int i = 0; i < things.length; i++) {
            Object o = things[i];
            say((o == null ? "null" : o.getClass().getName()) + " " + (o instanceof Named) + (o instanceof Cloneable) + (o instanceof Object[])
                + (o instanceof int[]) + (o instanceof Named[]) + (o instanceof Object[][]) + (o instanceof Object) + (o != null && o.equals(o)));
        }
        int[] ints = {1, 2, 3};
        int[] copy = (int[]) ints.clone();
        copy[0] += ints[1]++ + ++ints[2];
        long[][][] cube = new long[2][3][];
        cube[1][2] = new long[] {5, -1L << 33};
        cube[1][2][1]--;
        byte[] bytes = {(byte) 200};
        char[] chars = {(char) -1};
        short[] shorts = {(short) 40000};
        float[] floats = {0.1f};
        say(ints[0] + " " + copy[0] + " " + cube[0][0] + " " + ((long[]) cube[1][2].clone())[1] + " " + bytes[0] + " " + (int) chars[0] + " " + shorts[0] + " " + floats[0]);

        String literal = "ab";
        String made = new String("ab");
        say((literal == "ab") + " " + (made == literal) + " " + (made.intern() == literal) + " " + ("a" + made.substring(1) == literal)
            + " " + (literal.toString() == literal) + " " + made.equals(literal));
    }
}

/** Every operation on numbers, over the values where implementations go wrong. Each line is a checksum or a sample. */
public class Arithmetic {
    static final int[] INTS = {0, 1, -1, 2, 7, -7, 31, 32, 33, 63, 64, 255, 65535, -32769, 123456789, 0x7fffffff, 0x80000000};
    static final long[] LONGS = {0L, 1L, -1L, 3L, -10L, 0x7fffffffL, 0x80000000L, 0xffffffffL, 0x100000000L, -0x100000000L,
        (1L << 52) - 1, 1L << 53, (1L << 53) + 1, -(1L << 52) - 1, 0x5DEECE66DL, 0x123456789abcdefL, 0x2000002000000001L,
        0x7fffffffffffffffL, 0x8000000000000000L, -6148914691236517206L};
    static final double[] DOUBLES = {0.0, -0.0, 1.0, -1.5, 0.1, -0.9, 2.5, 1e-40, 3e9, -3e9, 16777217.0, 9.3e18, -9.3e18, 4.2e18,
        1e300, 1.0 / 0.0, -1.0 / 0.0, 0.0 / 0.0};
    static long sum;

    static void add(long value) { sum = sum * 31 + value ^ sum >>> 40; }
    static void add(boolean value) { add(value ? 1L : 0L); }
    static void add(double value) { add(value != value); add(1 / value < 0); add((long) value); add((long) (value * 1e12)); }
    static void show(String name) { System.out.println(name + " " + sum); sum = 0; }

    static void ints(int a, int b) {
        add((long) (a + b)); add((long) (a - b)); add((long) (a * b)); add((long) -a); add((long) (a << b)); add((long) (a >> b));
        add((long) (a >>> b)); add((long) (a & b | a ^ ~b)); add((long) (byte) a); add((long) (char) a); add((long) (short) a);
        add((float) a); add(a < b); add(a <= b); add(a == b); add(a > 0); add(a >= 0); add(a != 0);
        try { add((long) (a / b)); } catch (ArithmeticException e) { add(99L); }
        try { add((long) (a % b)); } catch (ArithmeticException e) { add(98L); }
        a += 30000; a -= 100; add((long) a);
    }

    static void longs(long a, long b) {
        add(a + b); add(a - b); add(a * b); add(-a); add(a & b); add(a | b); add(a ^ b); add((long) (int) a);
        add((long) (float) a); add((long) (double) a); add(a < b); add(a <= b); add(a > b); add(a >= b); add(a == b); add(a != b);
        try { add(a / b); } catch (ArithmeticException e) { add(97L); }
        try { add(a % b); } catch (ArithmeticException e) { add(96L); }
    }

    static void doubles(double a, double b) {
        add(a + b); add(a - b); add(a * b); add(a / b); add(a % b); add(-a); add((long) (int) a); add((float) a);
        add(a < b); add(a <= b); add(a > b); add(a >= b); add(a == b); add(a != b); add(!(a < b)); add(!(a >= b));
    }

    static void floats(float a, float b) {
        add(a + b); add(a - b); add(a * b); add(a / b); add(a % b); add(-a); add((long) (int) a); add((long) a);
        add(a < b); add(a <= b); add(a > b); add(a >= b); add(a == b); add(a != b); add(!(a <= b)); add(!(a > b));
    }

    public static void main(String[] args) {
        for (int i = 0; i < INTS.length; i++) {
            for (int j = 0; j < INTS.length; j++) ints(INTS[i], INTS[j]);
            show("int " + INTS[i]);
        }
        for (int i = 0; i < LONGS.length; i++) {
            for (int j = 0; j < LONGS.length; j++) longs(LONGS[i], LONGS[j]);
            for (int j = 0; j < INTS.length; j++) { add(LONGS[i] << INTS[j]); add(LONGS[i] >> INTS[j]); add(LONGS[i] >>> INTS[j]); }
            show("long " + LONGS[i]);
        }
        for (int i = 0; i < DOUBLES.length; i++) {
            for (int j = 0; j < DOUBLES.length; j++) { doubles(DOUBLES[i], DOUBLES[j]); floats((float) DOUBLES[i], (float) DOUBLES[j]); }
            show("double " + DOUBLES[i]);
        }
        long seed = 42;
        for (int i = 0; i < 3000; i++) {
            long a = seed = seed * 6364136223846793005L + 1442695040888963407L;
            long b = seed = seed * 6364136223846793005L + 1442695040888963407L;
            longs(a >> i, b >> (i / 7));
        }
        show("random longs");
    }
}

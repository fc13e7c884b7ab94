// source: 1.5
/** The wrapper classes, Math and System.arraycopy. */
public class Numbers {
    static void say(Object value) { System.out.println(value); }
    static String show(int[] values) { String text = ""; for (int value : values) text += value; return text; }

    public static void main(String[] args) {
        for (String text : new String[] {"0", "-0", "+7", "127", "-129", "2147483648", "-2147483648", "9223372036854775808", "0x1F", "#ff", "-010", " 1", "1.5", "1e3d", ".5", "5.", "", "-", "NaN", "-Infinity", null}) {
            String line = text + ":";
            try { line += " " + Integer.parseInt(text); } catch (NumberFormatException e) { line += " -"; }
            try { line += " " + Byte.parseByte(text); } catch (NumberFormatException e) { line += " -"; }
            try { line += " " + Long.parseLong(text, 16); } catch (NumberFormatException e) { line += " -"; }
            try { line += " " + Integer.decode(text); } catch (RuntimeException e) { line += " " + e.getClass().getName(); }
            try { line += " " + Double.valueOf(text); } catch (RuntimeException e) { line += " " + e.getClass().getName(); }
            say(line + " " + Boolean.valueOf(text));
        }
        try { Integer.parseInt("12px"); } catch (NumberFormatException e) { say(e); }
        say(Integer.toHexString(-2) + Integer.toString(-255, 16) + Integer.toString(9, 99) + Long.toBinaryString(-1L << 62) + Long.toString(1L << 62, 36) + Integer.toOctalString(-1));
        for (double x : new double[] {0, -0.0, 0.5, -0.5, 1.5, 2.5, -2.5, 0.1, 100, 0.001, 0.00099, 1234567.891, 1e7, 2e10, 1e300, 1.0 / 3, 0.0 / 0.0, -1.0 / 0.0}) {
            Double boxed = x;
            Float small = new Float(x);
            say(boxed + " " + small + " " + boxed.hashCode() + " " + small.hashCode() + " " + boxed.intValue() + " " + boxed.longValue() + " " + boxed.byteValue() + " "
                + boxed.equals(0.0) + boxed.compareTo(0.0) + " " + Double.compare(0.0 / 0.0, x) + Double.compare(-0.0, x) + " " + Math.round(x) + " " + Math.round((float) x) + " " + Math.rint(x) + " "
                + Math.ceil(x) + " " + Math.IEEEremainder(x, 1) + " " + Math.min(x, 0.0) + " " + Double.longBitsToDouble(Double.doubleToLongBits(x)));
        }
        say(Math.abs(Integer.MIN_VALUE) + " " + Math.abs(Long.MIN_VALUE) + " " + Math.max(1L << 60, 5) + " " + Math.sqrt(2) + " " + Math.pow(2, 10) + " " + StrictMath.sin(1) + " " + Math.atan2(1, -1) + " " + Math.toRadians(30));
        say((Integer.valueOf(5) == Integer.valueOf(5)) + " " + (Integer.valueOf(500) == Integer.valueOf(500)) + new Integer(5).equals(new Short((short) 5)) + new Long(-1L << 40).hashCode() + Boolean.TRUE.hashCode() + Integer.TYPE);
        say(Integer.bitCount(-8) + " " + Integer.numberOfTrailingZeros(40) + " " + Integer.highestOneBit(100) + " " + Integer.rotateRight(3, 1) + " " + Float.intBitsToFloat(0x40490fdb));

        int[] digits = {0, 1, 2, 3, 4, 5}, other = new int[6];
        System.arraycopy(digits, 0, digits, 2, 4);
        System.arraycopy(digits, 3, other, 1, 3);
        long[] longs = {1L << 40, 2};
        System.arraycopy(longs, 0, longs, 1, 1);
        say(show(digits) + " " + show(other) + " " + longs[1]);
        String[] strings = new String[3];
        Object[][] cases = {{new Object[] {"a", 1, "c"}, strings, 3}, {digits, longs, 1}, {"a", "b", 0}, {digits, other, 7}, {null, other, 0}};
        for (Object[] each : cases) {
            try { System.arraycopy(each[0], 0, each[1], 0, (Integer) each[2]); } catch (RuntimeException e) { say(e.getClass().getName()); }
        }
        say(strings[0] + strings[1]);
    }
}

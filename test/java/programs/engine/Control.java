/** Switches, loops, exceptions, and finally blocks, which the period compiler makes with jsr and ret. */
public class Control {
    static StringBuffer log = new StringBuffer();
    static void note(String text) { log.append(text).append(' '); }
    static void flush() { System.out.println(log.toString()); log = new StringBuffer(); }

    static int table(int key) {
        switch (key) { case -1: return 10; case 0: case 1: key += 5; case 2: key *= 2; break; case 4: return 40; default: return -key; }
        return key;
    }

    static int lookup(int key) {
        switch (key) { case 0x80000000: return 1; case -1000: return 2; case 7: return 3; case 1000000: return 4; }
        return 0;
    }

    static int nested(int how) {
        for (int i = 0; i < 3; i++) {
            try {
                try {
                    if (how == 0) return i;
                    if (how == 1) continue;
                    if (how == 2) break;
                    if (how == 3) throw new IllegalStateException("three");
                    note("body" + 10 / (how - 4));
                } catch (ArithmeticException e) {
                    note(e.getMessage());
                } finally {
                    note("inner");
                    if (how == 6) return -6;
                    for (int j = 0; j < 2; j++) try { if (j == 0) continue; } finally { note("j" + j); }
                }
            } catch (RuntimeException e) {
                note(e.getMessage());
            } finally {
                note("outer");
            }
        }
        return 99;
    }

    static int labels(int n) {
        int count = 0;
        outer: for (int i = 0; i < n; i++) {
            int j = 0;
            do {
                if (j > i) continue outer;
                if (i * j > 400) break outer;
                int k = j;
                while (k-- > 0) count += i % 2 == 0 ? k : j > 3 && k < 2 ? 1 : 0;
            } while (++j < n);
        }
        return count;
    }

    static int depth;
    static void recurse() { depth++; recurse(); }

    static void attempt(int which) {
        int[] none = null;
        Object text = "text";
        Control nobody = null;
        try {
            switch (which) {
                case 0: none[0] = 1; break;
                case 1: note("" + none.length); break;
                case 2: note("" + (new int[2])[2]); break;
                case 3: (new long[2])[-1] = 1; break;
                case 4: note("" + (Control) text); break;
                case 5: ((Object[]) new String[1])[0] = log; break;
                case 6: note("" + new int[which - 7].length); break;
                case 7: nobody.hashCode(); break;
                case 8: nobody.field = 1; break;
                case 9: throw (RuntimeException) null;
                case 10: synchronized (nobody) { note("locked"); } break;
                case 11: recurse(); break;
                case 12: note("" + new long[0x7ffffff0].length); break;
                case 13: note("" + new int[100000][100000].length); break;
                case 14: log.notify(); break;
                case 15: "abc".charAt(3); break;
                case 16: "abc".compareTo((String) null); break;
            }
        } catch (Throwable e) {
            note(e.getClass().getName());
        }
    }
    int field;

    public static void main(String[] args) {
        for (int key = -2; key < 6; key++) note("" + table(key));
        note(lookup(0x80000000) + " " + lookup(-1000) + lookup(7) + lookup(8) + lookup(1000000));
        flush();
        for (int how = 0; how < 7; how++) { note("=" + nested(how)); flush(); }
        System.out.println(labels(50));
        for (int which = 0; which < 17; which++) { attempt(which); flush(); }
        System.out.println(depth > 1000);
    }
}

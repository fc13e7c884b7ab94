import java.applet.Applet;
import java.util.Hashtable;
import java.util.Vector;

/** The kinds of work that applets do. Each kernel prints its name, its best time in milliseconds, and a checksum. */
public class Kernels extends Applet implements Runnable {
    static final String[] NAMES = {"pixels", "floating-point", "calls", "allocation", "strings", "hash-tables", "longs", "sorting", "locks"};

    /** A ripple filter over a 320 by 240 picture. */
    static long pixels() {
        int width = 320, height = 240;
        int[] from = new int[width * height], to = new int[width * height], wave = new int[256];
        for (int i = 0; i < from.length; i++) from[i] = i * 0x9e3779b1;
        for (int i = 0; i < wave.length; i++) wave[i] = (i < 128 ? i : 256 - i) >> 4;
        for (int frame = 0; frame < 60; frame++) {
            for (int y = 0; y < height - 9; y++) {
                for (int x = 0; x < width - 9; x++) {
                    int a = from[(y + wave[x + frame & 255]) * width + x + wave[y + frame & 255]], b = from[y * width + x];
                    to[y * width + x] = 0xff000000 | ((a & 0xfefefe) >> 1) + ((b & 0xfefefe) >> 1);
                }
            }
            int[] swap = from; from = to; to = swap;
        }
        long sum = 0;
        for (int i = 0; i < from.length; i++) sum += from[i];
        return sum;
    }

    static class Body { double x, y, vx, vy; }

    /** The Mandelbrot set, and bodies that attract each other. */
    static long floatingPoint() {
        long turns = 0;
        for (double ci = -1; ci < 1; ci += 0.01) {
            for (double cr = -2; cr < 0.6; cr += 0.01) {
                double r = 0, i = 0;
                int n = 0;
                for (; n < 200 && r * r + i * i < 4; n++) { double next = r * r - i * i + cr; i = 2 * r * i + ci; r = next; }
                turns += n;
            }
        }
        Body[] bodies = new Body[40];
        for (int i = 0; i < bodies.length; i++) { bodies[i] = new Body(); bodies[i].x = i % 7; bodies[i].y = i / 7; }
        for (int step = 0; step < 500; step++) {
            for (int i = 0; i < bodies.length; i++) {
                Body a = bodies[i];
                for (int j = 0; j < bodies.length; j++) {
                    double dx = bodies[j].x - a.x, dy = bodies[j].y - a.y, d = Math.sqrt(dx * dx + dy * dy + 0.1);
                    a.vx += dx / (d * d * d) * 0.001; a.vy += dy / (d * d * d) * 0.001;
                }
                a.x += a.vx; a.y += a.vy;
            }
        }
        return turns + (long) (bodies[3].x * 1e9);
    }

    static abstract class Shape { abstract int area(int scale); }
    static class Square extends Shape { int side = 3; int area(int scale) { return side * side * scale; } }
    static class Strip extends Shape { int area(int scale) { return scale + 1; } }
    static class Dot extends Shape { int area(int scale) { return 1; } }
    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

    static long calls() {
        Shape[] shapes = {new Square(), new Strip(), new Dot(), new Square()};
        int sum = fib(31);
        for (int i = 0; i < 3000000; i++) sum += shapes[i & 3].area(i);
        return sum;
    }

    static class Node {
        Node left, right;
        Node(int depth) { if (depth > 0) { left = new Node(depth - 1); right = new Node(depth - 1); } }
        int count() { return left == null ? 1 : 1 + left.count() + right.count(); }
    }

    static long allocation() {
        long sum = 0;
        for (int i = 0; i < 200; i++) sum += new Node(12).count();
        for (int i = 0; i < 100000; i++) { int[] small = new int[4]; small[i & 3] = i; sum += small[1]; }
        return sum;
    }

    static long strings() {
        long sum = 0;
        for (int i = 0; i < 100000; i++) {
            String line = "score " + i + ", lives " + (i & 7);
            sum += line.indexOf("lives") + line.substring(6).length();
            for (int j = 0; j < line.length(); j++) sum += line.charAt(j);
        }
        return sum;
    }

    static long hashTables() {
        Hashtable table = new Hashtable();
        Vector keys = new Vector();
        for (int i = 0; i < 5000; i++) { keys.addElement("key" + i); keys.addElement(new Integer(i * 7)); }
        long sum = 0;
        for (int round = 0; round < 40; round++) {
            for (int i = 0; i < keys.size(); i++) {
                Integer old = (Integer) table.get(keys.elementAt(i));
                table.put(keys.elementAt(i), new Integer(old == null ? i : old.intValue() + round));
                if (old != null) sum += old.intValue();
            }
        }
        return sum;
    }

    static long longs() {
        long seed = 1, sum = 0;
        for (int i = 0; i < 4000000; i++) {
            seed = (seed * 0x5DEECE66DL + 11) & (1L << 48) - 1;
            sum += seed >>> 17 ^ sum << 3;
            if ((i & 15) == 0) sum += seed % 1000;
        }
        return sum;
    }

    static void quicksort(int[] a, int low, int high) {
        int pivot = a[(low + high) / 2], i = low, j = high;
        while (i <= j) {
            while (a[i] < pivot) i++;
            while (a[j] > pivot) j--;
            if (i <= j) { int swap = a[i]; a[i++] = a[j]; a[j--] = swap; }
        }
        if (low < j) quicksort(a, low, j);
        if (i < high) quicksort(a, i, high);
    }

    static long sorting() {
        int[] numbers = new int[400000];
        for (int i = 0, seed = 1; i < numbers.length; i++) numbers[i] = (seed = seed * 1103515245 + 12345) >> 8;
        quicksort(numbers, 0, numbers.length - 1);
        return numbers[1000] + numbers[200000];
    }

    static class Counter { int value; synchronized void add(int n) { value += n; } }

    static long locks() {
        Counter counter = new Counter();
        for (int i = 0; i < 1000000; i++) {
            counter.add(i);
            synchronized (counter) { counter.value ^= i >> 3; }
        }
        return counter.value;
    }

    static long runKernel(int which) {
        switch (which) {
            case 0: return pixels();
            case 1: return floatingPoint();
            case 2: return calls();
            case 3: return allocation();
            case 4: return strings();
            case 5: return hashTables();
            case 6: return longs();
            case 7: return sorting();
            default: return locks();
        }
    }

    static void measure(int rounds) {
        for (int which = 0; which < NAMES.length; which++) {
            long best = Long.MAX_VALUE, checksum = 0;
            for (int round = 0; round < rounds; round++) {
                long start = System.currentTimeMillis();
                checksum = runKernel(which);
                best = Math.min(best, System.currentTimeMillis() - start);
            }
            System.out.println("kernel " + NAMES[which] + " " + Math.max(best, 1) + " " + checksum);
        }
        System.out.println("done");
    }

    public void start() { new Thread(this).start(); }
    public void run() { measure(Integer.parseInt(getParameter("rounds"))); }

    /** Apart from the applet, so that the JDK needs no screen. */
    public static void main(String[] args) { measure(Integer.parseInt(args[0])); }
}

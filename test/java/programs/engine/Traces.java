/** Stack traces name each method and line, whether it was interpreted, compiled, or had left the stack. */
public class Traces {
    static class Own extends Exception { Own() { super("own"); } }

    static void thrower(int[] array) throws Exception {
        if (array != null && array.length == 0) throw new Own();
        array[5] = 1;
    }

    static void middle(int[] array) throws Exception {
        Thread.sleep(1);
        thrower(array);
    }

    public static void main(String[] args) {
        int[][] cases = {new int[0], new int[1], null, new int[0]};
        for (int i = 0; i < cases.length; i++) {
            try {
                middle(cases[i]);
            } catch (Exception e) {
                e.printStackTrace(System.out);
            }
        }
    }
}

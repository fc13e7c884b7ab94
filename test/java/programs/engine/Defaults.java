// source: 1.8
/** What class files of version 52 add, invokedynamic aside. */
public class Defaults {
    interface Greeter {
        default String greet() { return "hello"; }
        static String shout() { return "HEY"; }
    }
    interface Polite extends Greeter { default String greet() { return "good day"; } }
    static class Simple implements Greeter {}
    static class Both extends Simple implements Greeter, Polite {}
    static class Own implements Polite { public String greet() { return Polite.super.greet(); } }
    static class Heir extends Own implements Greeter {}

    public static void main(String[] args) {
        for (Greeter each : new Greeter[] {new Simple(), new Both(), new Own(), new Heir()}) System.out.println(each.greet());
        System.out.println(Greeter.shout());
        System.out.println(int[][].class.getName());
    }
}

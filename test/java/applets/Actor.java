import java.applet.Applet;
import java.awt.Color;
import java.awt.Graphics;
import java.io.DataInputStream;
import java.net.URL;

/** Paints itself blue, tells each step of its life, and does what its ACT parameter says. */
public class Actor extends Applet implements Runnable {
    static class Helper { static Color color() { return Color.blue; } }

    boolean acts(String act) { return act.equals(getParameter("act")); }

    public void init() {
        showStatus("init " + size().width + "x" + size().height);
        resize(5, 5);
        if (acts("fail")) Integer.parseInt(getParameter("absent"));
    }

    public void start() {
        showStatus("start");
        if (acts("spin")) new Thread(this).start();
        if (acts("exit")) System.exit(0);
        if (acts("visit")) visit();
        if (acts("stay")) run();
        if (acts("hoard")) for (Object[] kept = null; ; ) kept = new Object[] {kept, new int[1 << 18]};
        if (acts("recurse")) showStatus("depth " + depth(20000));
    }

    int depth(int left) { return left == 0 ? 0 : 1 + depth(left - 1); }

    void visit() {
        try {
            System.out.println("at " + getDocumentBase() + " with " + System.getProperty("java.version"));
            showStatus(new DataInputStream(new URL(getCodeBase(), "note.txt").openStream()).readLine());
            play(getCodeBase(), "beep.au");
            getAppletContext().showDocument(new URL(getDocumentBase(), "next.html"), "main");
            System.getProperty("user.home");
        } catch (Exception e) {
            showStatus(e.getClass().getName());
        }
    }

    public void run() { for (long turns = 0; ; turns++); }
    public void stop() { showStatus("stop"); }
    public void destroy() { showStatus("destroy"); }

    public void paint(Graphics g) {
        g.setColor(Helper.color());
        g.fillRect(10, 10, size().width - 20, size().height - 20);
        if (acts("slip")) throw new ArithmeticException("in paint");
    }
}

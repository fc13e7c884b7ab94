import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** What tests switch on, by calling its methods, to see how painting bears with it. */
public class Behaviour extends Applet implements Runnable {
  boolean animates, fails, spins, dawdles, setsBackground;
  Color color;
  Graphics kept;
  Canvas child = new Canvas();

  public void init() {
    setLayout(null);
    resize(500, 500);
    Component top = this;
    while (top.getParent() != null) top = top.getParent();
    System.out.println("init " + size().width + " " + (top instanceof Frame) + " " + (createImage(1, 1) != null));
    add(child);
    kept = child.getGraphics();
  }

  public void start() {
    if (getParameter("stall") != null) nap(1000000);
    nap(50);
    color = Color.orange;
  }

  static void nap(int milliseconds) {
    try { Thread.sleep(milliseconds); } catch (InterruptedException e) {}
  }

  public void paint(Graphics g) {
    System.out.println("paint " + size().width + (color == null ? " early" : ""));
    if (setsBackground) { setBackground(Color.green); setBackground(Color.black); }
    if (dawdles) nap(40);
    g.setColor(color);
    g.fillRect(0, 0, 10, 10);
    if (animates) repaint();
    if (fails) throw new IllegalStateException("paint");
    while (spins) g.drawLine(20, 0, 20, 10);
  }

  public boolean mouseDown(Event e, int x, int y) {
    System.out.println("down");
    if (fails) throw new IllegalStateException("down");
    return true;
  }

  public boolean mouseUp(Event e, int x, int y) { System.out.println("up " + inside(x, y)); return true; }
  public boolean mouseMove(Event e, int x, int y) { System.out.println("move " + x); return true; }

  public void animate() { animates = true; repaint(); }
  public void fail() { fails = true; repaint(); }
  public void spin() { spins = true; repaint(); }
  public void dawdle() { dawdles = true; repaint(); }
  public void recolor() { setsBackground = true; repaint(); }
  public void repaintLater() { repaint(500); }
  public void point() { ((Frame) getParent()).setCursor(Frame.HAND_CURSOR); child.setCursor(new Cursor(Cursor.TEXT_CURSOR)); }
  public void beep() { getToolkit().beep(); }
  public void drawCursor() {
    Image picture = createImage(3, 2);
    picture.getGraphics().drawLine(0, 0, 0, 0);
    setCursor(getToolkit().createCustomCursor(picture, new Point(1, 0), "dot"));
  }
  public void growChild() { child.reshape(100, 0, 50, 50); }
  public void drawFromThread() { new Thread(this).start(); }
  public void run() { kept.setColor(Color.blue); kept.fillRect(0, 0, 999, 999); }

  public void stopDispatchThread() {
    EventQueue.invokeLater(new Runnable() { public void run() { Thread.currentThread().stop(); } });
  }
}

// visit: move 20 20, click 2, down 2, up 2, down 0, move 40 30, move 80 30, move 250 30, up 0, move 20 20, wheel 1
// visit: key B, hold SHIFT, key 1, free SHIFT, key UP, key BACK_SPACE, key ESCAPE, key COMMA, hold CONTROL, key X, free CONTROL
// visit: move 110 20, click 1, move 150 20, click 1, move 101 61, move 120 80, down 0, move 150 20, up 0
import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** Listeners of 1.1, on a canvas and on lightweight components. */
public class NewModel extends Applet implements MouseListener, MouseMotionListener, MouseWheelListener, KeyListener {
  void note(String what, MouseEvent e) {
    String clicks = e.getID() == MouseEvent.MOUSE_PRESSED ? " clicks " + e.getClickCount() : "";
    System.out.println(e.getComponent().getName() + " " + what + " " + e.getX() + "," + e.getY() + " mods " + e.getModifiers() + clicks);
  }

  void note(String what, KeyEvent e) {
    String text = KeyEvent.getKeyText(e.getKeyCode());
    System.out.println(what + " " + e.getKeyCode() + " " + text + " " + (int) e.getKeyChar() + " " + e.getModifiers() + " " + e.isActionKey());
  }

  public void mouseClicked(MouseEvent e) { note("clicked", e); }
  public void mousePressed(MouseEvent e) { note("pressed", e); }
  public void mouseReleased(MouseEvent e) { note("released", e); }
  public void mouseEntered(MouseEvent e) { note("entered", e); }
  public void mouseExited(MouseEvent e) { note("exited", e); }
  public void mouseMoved(MouseEvent e) { note("moved", e); }
  public void mouseDragged(MouseEvent e) { note("dragged", e); }
  public void mouseWheelMoved(MouseWheelEvent e) { note("wheel " + e.getWheelRotation() + " " + e.getUnitsToScroll(), e); }
  public void keyTyped(KeyEvent e) { note("typed", e); }
  public void keyPressed(KeyEvent e) { note("pressed", e); }
  public void keyReleased(KeyEvent e) { note("released", e); }

  void place(Component c, String name, int x, int y, boolean listens) {
    c.setName(name);
    c.setBounds(x, y, 40, 40);
    add(c);
    if (listens) { c.addMouseListener(this); c.addMouseMotionListener(this); }
  }

  public void init() {
    setName("applet");
    setLayout(null);
    addMouseListener(this);
    addMouseWheelListener(this);
    Canvas canvas = new Canvas();
    canvas.addKeyListener(this);
    place(canvas, "canvas", 10, 10, true);
    place(new Component() {}, "light", 100, 10, true);
    place(new Component() {}, "deaf", 145, 10, false);
    place(new Component() {
      public boolean contains(int x, int y) { return (x - 20) * (x - 20) + (y - 20) * (y - 20) < 400; }
    }, "round", 100, 60, true);
  }
}

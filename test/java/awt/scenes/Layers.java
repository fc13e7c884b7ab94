// visit: listen, color 5 5, color 20 20, color 45 45, color 60 60, color 110 20, color 125 35, color 150 20
// visit: scribble, color 5 5, color 20 20, repaintThrice, color 5 5, repaintParts, repaintLight
// visit: hideFront, color 45 45, color 20 20, showFront, color 45 45, hush, moveFront, color 20 20, color 160 70
// visit: removeBack, color 60 60, moveLight, color 110 20, color 110 70, drawOnLight, color 110 70, color 95 70
import java.applet.Applet;
import java.awt.*;

/** Who is painted when, with what clip, and whose pixels show. */
public class Layers extends Applet {
  boolean loud;
  Canvas front = canvas("front", Color.red), back = canvas("back", Color.green);
  Component light = light("light", Color.blue), under = light("under", Color.yellow);

  void note(String what, Graphics g) {
    if (loud) System.out.println(what + " " + g.getClipBounds() + " " + g.getColor());
  }

  Canvas canvas(final String name, Color color) {
    Canvas canvas = new Canvas() { public void paint(Graphics g) { note(name + " paint", g); } };
    canvas.setBackground(color);
    return canvas;
  }

  Component light(final String name, Color color) {
    Component light = new Component() {
      public void paint(Graphics g) { note(name + " paint", g); g.fillRect(-50, -50, 500, 500); }
    };
    light.setForeground(color);
    return light;
  }

  public Layers() { setForeground(Color.darkGray); }

  public void init() {
    setLayout(null);
    setBackground(Color.white);
    add(front); add(back); add(light); add(under);
    front.setBounds(10, 10, 40, 40);
    back.setBounds(40, 40, 30, 30);
    light.setBounds(100, 10, 30, 30);
    under.setBounds(120, 15, 40, 30);
  }

  public void update(Graphics g) { note("update", g); super.update(g); }
  public void paint(Graphics g) { note("paint", g); super.paint(g); }

  public void listen() { loud = true; }
  public void hush() { loud = false; }
  public void scribble() { getGraphics().fillRect(0, 0, 90, 100); }
  public void repaintThrice() { repaint(); repaint(); repaint(); }
  public void repaintParts() { repaint(1, 2, 3, 4); repaint(5, 90, 10, 5); }
  public void repaintLight() { light.repaint(); }
  public void hideFront() { loud = false; front.hide(); }
  public void showFront() { front.show(); }
  public void moveFront() { front.setLocation(150, 55); }
  public void removeBack() { remove(back); }
  public void moveLight() { light.setLocation(100, 60); }
  public void drawOnLight() {
    Graphics g = light.getGraphics();
    g.setColor(Color.cyan);
    g.fillRect(-20, -20, 90, 90);
  }
}

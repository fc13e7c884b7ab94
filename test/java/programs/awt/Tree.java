import java.awt.*;
import java.awt.event.*;

/** The tree of components, and how the names of 1.0 and 1.1 call each other. */
public class Tree {
  static void say(Object text) { System.out.println(text); }
  static void say(boolean truth) { System.out.println(truth); }

  static class Spy extends Canvas {
    public void reshape(int x, int y, int w, int h) { say(" reshape"); super.reshape(x, y, w, h); }
    public void setBounds(int x, int y, int w, int h) { say(" setBounds"); super.setBounds(x, y, w, h); }
    public void resize(int w, int h) { say(" resize"); super.resize(w, h); }
    public void resize(Dimension d) { say(" resize(d)"); super.resize(d); }
    public void setSize(int w, int h) { say(" setSize"); super.setSize(w, h); }
    public void move(int x, int y) { say(" move"); super.move(x, y); }
    public void setLocation(int x, int y) { say(" setLocation"); super.setLocation(x, y); }
    public void show() { say(" show"); super.show(); }
    public void show(boolean b) { say(" show(b)"); super.show(b); }
    public void hide() { say(" hide"); super.hide(); }
    public void enable() { say(" enable"); super.enable(); }
    public void enable(boolean b) { say(" enable(b)"); super.enable(b); }
    public void disable() { say(" disable"); super.disable(); }
    public Dimension size() { say(" size"); return super.size(); }
    public Rectangle bounds() { say(" bounds"); return super.bounds(); }
    public Point location() { say(" location"); return super.location(); }
    public Dimension preferredSize() { say(" preferredSize"); return super.preferredSize(); }
    public Dimension minimumSize() { say(" minimumSize"); return super.minimumSize(); }
    public boolean inside(int x, int y) { say(" inside"); return super.inside(x, y); }
    public Component locate(int x, int y) { say(" locate"); return super.locate(x, y); }
    public void layout() { say(" layout"); }
    public void repaint(long tm, int x, int y, int w, int h) { say(" repaint " + tm + " " + new Rectangle(x, y, w, h)); }
  }

  static class Box extends Component {
    Dimension wanted;
    Box(int w, int h) { wanted = new Dimension(w, h); }
    public Dimension getPreferredSize() { return wanted; }
  }

  static class Noisy extends Panel {
    String id;
    Noisy(String id) { this.id = id; }
    public void addNotify() { say(" addNotify " + id); super.addNotify(); }
    public void removeNotify() { say(" removeNotify " + id); super.removeNotify(); }
    public void doLayout() { say(" doLayout " + id); super.doLayout(); }
    protected void addImpl(Component c, Object o, int i) { say(" addImpl " + o + " " + i); super.addImpl(c, o, i); }
    public void remove(int i) { say(" remove " + i); super.remove(i); }
  }

  static void names() {
    Spy s = new Spy();
    say("setSize(d)"); s.setSize(new Dimension(30, 20));
    say("setLocation(p)"); s.setLocation(new Point(3, 4));
    say("setBounds(r)"); s.setBounds(new Rectangle(1, 2, 30, 40));
    say("setVisible"); s.setVisible(false); s.setVisible(true);
    say("setEnabled"); s.setEnabled(false); s.setEnabled(true);
    say(s.getSize()); say(s.getBounds()); say(s.getLocation());
    say(s.getPreferredSize()); say(s.getMaximumSize());
    say(s.contains(new Point(29, 39))); say(s.getComponentAt(new Point(30, 0)));
    s.doLayout();
    s.repaint(); s.repaint(7); s.repaint(1, 2, 3, 4);
    for (int flags = 1; flags <= 128; flags *= 2) say(flags + " " + s.imageUpdate(null, flags, 0, 0, 1, 1));
  }

  static void lay(Container c, int w, int h) {
    c.setSize(w, h);
    c.doLayout();
    say(c.getLayout() + " " + c.getPreferredSize() + " " + c.getMinimumSize());
    for (int i = 0; i < c.getComponentCount(); i++) say(" " + c.getComponent(i).getBounds());
  }

  static void layouts() {
    Panel p = new Panel() { public Insets insets() { return new Insets(1, 2, 3, 4); } };
    lay(p, 10, 10);
    int[] sizes = { 40, 11, 0, 0, 33, 20, 150, 7, 21, 8, 22, 13, 40, 5 };
    for (int i = 0; i < sizes.length; i += 2) p.add(new Box(sizes[i], sizes[i + 1]));
    p.getComponent(5).hide();
    for (int align = 0; align < 3; align++) { p.setLayout(new FlowLayout(align, 3, 4)); lay(p, 85 + align, 100); }
    p.removeAll();
    p.setLayout(new BorderLayout(2, 3));
    String[] regions = { "West", "South", "Center", "North", "East" };
    for (int i = 0; i < 5; i++) { p.add(regions[i], new Box(10 + i * 7, 30 - i * 3)); lay(p, 120, 90); }
    p.getComponent(0).hide();
    p.remove(3);
    lay(p, 20, 20);
    try { p.add(new Box(1, 1), new Point()); } catch (IllegalArgumentException e) { say(e); }
  }

  static void lifeCycle() {
    Frame f = new Frame("Title");
    Noisy a = new Noisy("a"), b = new Noisy("b"), c = new Noisy("c");
    Component light = new Component() {};
    light.setSize(12, 13);
    f.add("Center", a);
    a.add(b); a.add("name", c); a.add(light, 0);
    say(b.getBackground() + " " + b.getFont() + " " + b.createImage(5, 5) + " " + b.getGraphics() + " " + b.isValid());
    a.setBackground(Color.red); a.setForeground(Color.blue); a.setFont(new Font("Serif", 1, 14));
    f.setCursor(Frame.HAND_CURSOR);
    say(b.getBackground() + " " + b.getForeground() + " " + b.getFont().getSize() + " " + b.getCursor());
    a.setLocale(java.util.Locale.FRANCE);
    say(b.getLocale() + " " + f.getLocale());
    f.addNotify();
    say(b.createImage(5, 6).getHeight(null) + " " + b.isShowing() + " " + light.isLightweight() + " " + b.isLightweight());
    say(light.getPreferredSize() + " " + b.getPreferredSize());
    f.validate(); say(b.isValid());
    f.validate();
    b.invalidate(); say(f.isValid() + " " + c.isValid());
    f.validate();
    c.setLocation(50, 50); say(c.isValid() + " " + a.isValid());
    f.validate();
    c.hide(); say(c.isValid() + " " + a.isValid());
    a.addContainerListener(new ContainerAdapter() {
      public void componentRemoved(ContainerEvent e) { say(" removed, parent " + e.getChild().getParent()); }
    });
    b.add(c);
    say(a.isAncestorOf(c) + " " + c.isAncestorOf(a) + " " + a.countComponents());
    try { c.add(a); } catch (IllegalArgumentException e) { say(e); }
    try { c.add(new Frame()); } catch (IllegalArgumentException e) { say(e); }
    try { c.add(new Canvas(), 2); } catch (IllegalArgumentException e) { say(e); }
    try { c.getComponent(0); } catch (ArrayIndexOutOfBoundsException e) { say(e); }
    try { c.getLocationOnScreen(); } catch (IllegalComponentStateException e) { say(e); }
    Dialog d = new Dialog(f, "Ask", true);
    say((d.getParent() == f) + " " + d.isModal() + " " + d.getTitle() + " " + d.isResizable() + " " + d.isVisible());
    f.dispose();
    say(b.isDisplayable());
    say(new Canvas()); say(new Panel());
  }

  public static void main(String[] args) {
    names();
    layouts();
    lifeCycle();
  }
}

import java.awt.*;
import java.awt.event.*;

/** Events that a program makes itself: which model they reach, and what they say. */
public class Events {
  static void say(Object text) { System.out.println(text); }

  static class Own extends AWTEvent {
    Own(Object source) { super(source, RESERVED_ID_MAX + 1); }
  }

  static class Spy extends Canvas {
    void want(long mask) { enableEvents(mask); }
    void unwant(long mask) { disableEvents(mask); }
    public boolean handleEvent(Event e) { say(" old " + e.id + " " + e.x + " " + e.key + " " + e.modifiers); return super.handleEvent(e); }
    public boolean action(Event e, Object what) { say(" action " + what); return true; }
    public boolean keyDown(Event e, int key) { e.key = 'Z'; return false; }
    public boolean mouseDown(Event e, int x, int y) { return true; }
    protected void processEvent(AWTEvent e) { say(" new " + e.getID()); super.processEvent(e); }
    protected void processMouseMotionEvent(MouseEvent e) { say(" motion " + e.getPoint()); }
  }

  static class Ear implements ActionListener {
    String name;
    Ear(String name) { this.name = name; }
    public void actionPerformed(ActionEvent e) { say(" " + name + " " + e.getActionCommand()); }
  }

  static void sendAll(Spy spy) {
    MouseEvent press = new MouseEvent(spy, MouseEvent.MOUSE_PRESSED, 0, InputEvent.BUTTON3_MASK, 3, 4, 1, false);
    spy.dispatchEvent(press);
    say(" " + press.isConsumed() + " " + press.isMetaDown() + " " + press.getButton());
    spy.dispatchEvent(new MouseEvent(spy, MouseEvent.MOUSE_CLICKED, 0, 0, 3, 4, 1, false));
    spy.dispatchEvent(new MouseEvent(spy, MouseEvent.MOUSE_DRAGGED, 0, InputEvent.BUTTON1_MASK, 5, 6, 0, false));
    spy.dispatchEvent(new ActionEvent(spy, ActionEvent.ACTION_PERFORMED, "go"));
    spy.dispatchEvent(new ComponentEvent(spy, ComponentEvent.COMPONENT_MOVED));
    spy.dispatchEvent(new Own(spy));
  }

  static void models() {
    Spy spy = new Spy();
    say("at first"); sendAll(spy);
    spy.want(AWTEvent.MOUSE_MOTION_EVENT_MASK);
    say("motion enabled"); sendAll(spy);
    spy.unwant(AWTEvent.MOUSE_MOTION_EVENT_MASK);
    MouseListener listener = new MouseAdapter() { public void mouseClicked(MouseEvent e) { say(" clicked"); } };
    spy.addMouseListener(listener);
    spy.addMouseListener(listener);
    say("listened to twice"); sendAll(spy);
    spy.removeMouseListener(listener);
    spy.removeMouseListener(listener);
    say("no longer"); sendAll(spy);
  }

  static void delivery() {
    Panel panel = new Panel() { public boolean handleEvent(Event e) { say(" panel " + e.x); return false; } };
    Spy spy = new Spy();
    panel.setSize(100, 100);
    panel.add(spy).setBounds(10, 10, 20, 20);
    for (int x = 5; x < 20; x += 10) {
      Event e = new Event(panel, 0, Event.MOUSE_UP, x, 15, 0, Event.SHIFT_MASK);
      panel.deliverEvent(e);
      say(e.x + " " + e.shiftDown() + " " + e.controlDown());
    }
    say(new Event("target", 7, Event.KEY_PRESS, 1, 2, 'a', Event.CTRL_MASK | Event.META_MASK, "arg"));
  }

  static void multicaster() {
    ActionListener a = new Ear("a"), b = new Ear("b"), c = new Ear("c"), all = null;
    all = AWTEventMulticaster.add(all, a);
    say("" + (all == a));
    all = AWTEventMulticaster.add(AWTEventMulticaster.add(all, b), c);
    all.actionPerformed(new ActionEvent(a, ActionEvent.ACTION_PERFORMED, "three"));
    all = AWTEventMulticaster.remove(all, b);
    all.actionPerformed(new ActionEvent(a, ActionEvent.ACTION_PERFORMED, "two"));
    say(AWTEventMulticaster.remove(AWTEventMulticaster.remove(all, a), c));
  }

  static void texts() {
    Canvas canvas = new Canvas();
    canvas.setName("c");
    say(new ActionEvent(canvas, ActionEvent.ACTION_PERFORMED, "go", ActionEvent.SHIFT_MASK | ActionEvent.CTRL_MASK));
    say(new ComponentEvent(canvas, ComponentEvent.COMPONENT_RESIZED));
    say(new FocusEvent(canvas, FocusEvent.FOCUS_LOST, true).isTemporary() ? "temporary" : "permanent");
    say(new TextEvent("source", TextEvent.TEXT_VALUE_CHANGED));
    int[] codes = { 10, 32, 33, 38, 45, 48, 61, 90, 91, 96, 106, 110, 123, 127, 155, 192, 222, 7 };
    for (int i = 0; i < codes.length; i++) say(KeyEvent.getKeyText(codes[i]));
    try { new Cursor(14); } catch (IllegalArgumentException e) { say(e); }
  }

  static void queue() throws Exception {
    final Spy spy = new Spy();
    EventQueue.invokeLater(new Runnable() { public void run() { say("later " + EventQueue.isDispatchThread()); } });
    Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(new ActionEvent(spy, ActionEvent.ACTION_PERFORMED, "queued"));
    try {
      EventQueue.invokeAndWait(new Runnable() { public void run() { throw new IllegalStateException("inside"); } });
    } catch (java.lang.reflect.InvocationTargetException e) { say(e.getTargetException()); }
    say("after " + EventQueue.isDispatchThread());
  }

  public static void main(String[] args) throws Exception {
    models();
    delivery();
    multicaster();
    texts();
    queue();
  }
}

// visit: move 5 5, move 30 30, move 60 50, click 2, down 2, up 2, down 1, up 1
// visit: down 0, move 70 55, up 0, hold SHIFT, click 1, key A, free SHIFT
// visit: key A, key ENTER, key LEFT, key F2, key DELETE, key SPACE, hold CONTROL, key C, free CONTROL
// visit: stopAtMiddle, click 1, addListener, click 1, move 5 5, move -20 -20
import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** Events of 1.0 rise from a canvas through a panel to the applet. */
public class OldModel extends Applet {
  boolean middleStops;

  boolean note(String where, Event e) {
    boolean isKey = e.id >= Event.KEY_PRESS && e.id <= Event.KEY_ACTION_RELEASE;
    if (e.id == Event.GOT_FOCUS || e.id == Event.LOST_FOCUS) return false;
    String detail = isKey ? "key " + e.key : e.x + "," + e.y;
    if (e.id == Event.MOUSE_DOWN) detail += " clicks " + e.clickCount;
    System.out.println(where + " " + e.id + " of " + ((Component) e.target).getName() + " " + detail + " mods " + e.modifiers);
    return false;
  }

  Canvas inner = new Canvas() {
    public boolean mouseDown(Event e, int x, int y) { requestFocus(); return note("inner down", e); }
    public boolean mouseDrag(Event e, int x, int y) { return note("inner drag", e); }
    public boolean keyDown(Event e, int key) { return note("inner key", e); }
  };

  Panel middle = new Panel() {
    public boolean mouseUp(Event e, int x, int y) { note("middle up", e); return middleStops; }
  };

  public void init() {
    setName("applet"); middle.setName("middle"); inner.setName("inner");
    setLayout(null); middle.setLayout(null);
    add(middle); middle.add(inner);
    middle.reshape(20, 20, 100, 70);
    inner.reshape(25, 15, 50, 40);
  }

  public boolean handleEvent(Event e) {
    return note("applet", e);
  }

  public void stopAtMiddle() { middleStops = true; }

  public void addListener() { inner.addFocusListener(new FocusAdapter() {}); }
}

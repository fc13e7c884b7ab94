import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** Two canvases that Tab stops at, and one that it passes. The applet claims every key. */
public class Focus extends Applet {
  Canvas[] canvases = new Canvas[3];

  public void init() {
    setName("applet");
    setLayout(null);
    for (int i = 0; i < 3; i++) {
      final boolean stops = i != 1;
      canvases[i] = new Canvas() { public boolean isFocusTraversable() { return stops; } };
      canvases[i].setName("c" + i);
      canvases[i].reshape(i * 50, 0, 40, 40);
      add(canvases[i]);
    }
  }

  boolean note(String what, Event e) {
    System.out.println(what + " " + ((Component) e.target).getName());
    return true;
  }

  public boolean gotFocus(Event e, Object what) { return note("got", e); }
  public boolean lostFocus(Event e, Object what) { return note("lost", e); }
  public boolean keyDown(Event e, int key) { return key == '\t' || note("key", e); }

  public void wantLast() { canvases[2].requestFocus(); }
  public void hideLast() { canvases[2].hide(); }
  public void disableFirst() { canvases[0].disable(); }
}

import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

public class Windows extends Applet {
  Frame frame;
  Dialog dialog;

  static void say(String text) { System.out.println(text); }

  public void open() {
    frame = new Frame("Notes") {
      public void paint(Graphics g) { g.setColor(Color.red); g.fillRect(insets().left, insets().top, 2, 2); }
      public boolean handleEvent(Event e) {
        if (e.id == Event.MOUSE_DOWN) say("down " + e.x + "," + e.y);
        if (e.id == Event.WINDOW_MOVED) say("moved " + e.x + "," + e.y);
        if (e.id == Event.WINDOW_DESTROY) dispose();
        return true;
      }
    };
    Canvas canvas = new Canvas();
    canvas.setBackground(Color.blue);
    canvas.resize(150, 30);
    frame.add("South", canvas);
    frame.move(30, 40);
    frame.pack();
    say("packed " + frame.size().width + "x" + frame.size().height);
    frame.resize(208, 127);
    frame.show();
  }

  public void measure() { say(frame.getComponent(0).bounds() + " " + frame.getComponent(0).getLocationOnScreen()); }
  public void rename() { frame.setTitle("Other"); frame.reshape(5, 6, 308, 127); }
  public void chooseFile() { new FileDialog(new Frame(), "Open").show(); }

  public void ask() {
    dialog = new Dialog((Frame) getParent(), "Sure?", true);
    dialog.addWindowListener(new WindowAdapter() {
      public void windowOpened(WindowEvent e) { say("opened"); }
      public void windowActivated(WindowEvent e) { say("activated"); }
      public void windowClosing(WindowEvent e) { say("closing"); dialog.dispose(); }
      public void windowClosed(WindowEvent e) { say("closed"); }
    });
    dialog.setSize(150, 80);
    dialog.show();
    say("answered");
  }

  public boolean mouseDown(Event e, int x, int y) {
    ask();
    return true;
  }
}

import java.applet.Applet;
import java.awt.*;
import java.awt.event.*;

/** A text field, half of which its panel hides. */
public class Field extends Applet {
  TextField field = new TextField();
  Panel panel = new Panel(null);

  public void init() {
    setLayout(null);
    add(panel).setBounds(10, 10, 60, 60);
    panel.add(field).setBounds(10, 10, 100, 24);
    field.addMouseListener(new MouseAdapter() {
      public void mouseClicked(MouseEvent e) { System.out.println("clicked " + e.getX() + "," + e.getY()); }
    });
  }

  public boolean mouseDown(Event e, int x, int y) {
    System.out.println("applet " + field.getText());
    panel.hide();
    return true;
  }
}

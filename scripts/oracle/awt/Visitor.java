// source: 1.8
import java.applet.Applet;
import java.awt.*;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;

/** Shows the applet that its first argument names, and takes the steps that the others describe, with a Robot. */
public class Visitor {
  static final int CORNER = 100;
  static final int[] BUTTONS = { InputEvent.BUTTON1_DOWN_MASK, InputEvent.BUTTON2_DOWN_MASK, InputEvent.BUTTON3_DOWN_MASK };
  /** Longer than a double click may take. */
  static final int PAUSE = 600;
  static Robot robot;
  static Applet applet;

  public static void main(String[] args) throws Exception {
    robot = new Robot();
    robot.mouseMove(0, 0);
    applet = (Applet) Class.forName(args[0]).newInstance();
    Frame frame = new Frame();
    frame.setUndecorated(true);
    frame.setBackground(Color.lightGray);
    frame.setBounds(CORNER, CORNER, 200, 100);
    frame.add(applet);
    frame.addNotify();
    frame.validate();
    applet.init();
    frame.setVisible(true);
    robot.delay(3 * PAUSE);
    for (int i = 1; i < args.length; i++) {
      robot.waitForIdle();
      robot.delay(PAUSE / 3);
      System.out.println("> " + args[i]);
      take(args[i].split(" "));
    }
    robot.waitForIdle();
    robot.delay(PAUSE);
    System.exit(0);
  }

  static int number(String[] step, int index) {
    return Integer.parseInt(step[index]);
  }

  static void take(String[] step) throws Exception {
    switch (step[0]) {
      case "move": robot.mouseMove(CORNER + number(step, 1), CORNER + number(step, 2)); break;
      case "down": robot.delay(PAUSE); robot.mousePress(BUTTONS[number(step, 1)]); break;
      case "up": robot.mouseRelease(BUTTONS[number(step, 1)]); break;
      case "wheel": robot.mouseWheel(number(step, 1)); break;
      case "click":
        robot.delay(PAUSE);
        for (int i = 0; i < number(step, 1); i++) {
          robot.mousePress(BUTTONS[0]);
          robot.mouseRelease(BUTTONS[0]);
        }
        break;
      case "hold": robot.keyPress(keyCode(step[1])); break;
      case "free": robot.keyRelease(keyCode(step[1])); break;
      case "key": robot.keyPress(keyCode(step[1])); robot.keyRelease(keyCode(step[1])); break;
      case "color":
        int rgb = robot.getPixelColor(CORNER + number(step, 1), CORNER + number(step, 2)).getRGB();
        System.out.println(Integer.toHexString(rgb & 0xffffff));
        break;
      default:
        EventQueue.invokeAndWait(() -> {
          try {
            applet.getClass().getMethod(step[0]).invoke(applet);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
          }
        });
    }
  }

  static int keyCode(String name) throws Exception {
    return KeyEvent.class.getField("VK_" + name).getInt(null);
  }
}

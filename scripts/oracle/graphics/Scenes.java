import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.awt.image.MemoryImageSource;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Scanner;

/**
 * Draws each line of input, "call number number;call number...", on a black square, and writes out its pixels.
 * Arguments: where to draw (window, offscreen or buffered), and the side of the square.
 */
public class Scenes {
  static Image image;

  public static void main(String[] arguments) throws Exception {
    int side = Integer.parseInt(arguments[1]);
    Window window = new Window(null);
    window.setBounds(0, 0, side, side);
    window.setIgnoreRepaint(true);
    window.setVisible(true);
    Robot robot = new Robot();
    robot.waitForIdle();
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
    for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
      BufferedImage buffer = switch (arguments[0]) {
        case "offscreen" -> (BufferedImage) window.createImage(side, side);
        case "buffered" -> new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        default -> null;
      };
      Graphics g = buffer == null ? window.getGraphics() : buffer.getGraphics();
      g.setColor(Color.black);
      if (!arguments[0].equals("buffered")) g.fillRect(0, 0, side, side);
      g.setColor(Color.white);
      for (String step : lines.nextLine().split(";")) {
        String[] words = step.split(" ");
        perform(g, words[0], Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray());
      }
      g.dispose();
      if (buffer == null) buffer = robot.createScreenCapture(new Rectangle(side, side));
      for (int pixel : buffer.getRGB(0, 0, side, side, null, 0, side)) out.writeInt(Integer.reverseBytes(pixel));
    }
    out.flush();
    System.exit(0);
  }

  static void perform(Graphics g, String call, int[] n) throws Exception {
    switch (call) {
      case "color" -> g.setColor(new Color(n[0]));
      case "brighter" -> g.setColor(g.getColor().brighter());
      case "darker" -> g.setColor(g.getColor().darker());
      case "hsb" -> g.setColor(Color.getHSBColor(n[0] / 1000f, n[1] / 1000f, n[2] / 1000f));
      case "rgbToHsb" -> g.setColor(new Color(Arrays.hashCode(Color.RGBtoHSB(n[0], n[1], n[2], null))));
      case "setXORMode" -> g.setXORMode(new Color(n[0]));
      case "draw3DRect" -> g.draw3DRect(n[0], n[1], n[2], n[3], n[4] != 0);
      case "fill3DRect" -> g.fill3DRect(n[0], n[1], n[2], n[3], n[4] != 0);
      case "drawPolyline" -> g.drawPolyline(half(n, 0), half(n, 1), n.length / 2);
      case "drawPolygon" -> g.drawPolygon(half(n, 0), half(n, 1), n.length / 2);
      case "fillPolygon" -> g.fillPolygon(half(n, 0), half(n, 1), n.length / 2);
      case "font" -> g.setFont(new Font(new String[] {"Helvetica", "TimesRoman", "Courier"}[n[0]], n[1], n[2]));
      case "drawString" -> g.drawString(new String(n, 2, n.length - 2), n[0], n[1]);
      case "image" -> image = noise(n[0], n[1], n[2], n[3]);
      case "drawImage" -> g.drawImage(image, n[0], n[1], background(n, 2), null);
      case "drawImagePart" -> g.drawImage(image, n[4], n[5], n[4] + n[6], n[5] + n[7],
          n[0], n[1], n[0] + n[2], n[1] + n[3], background(n, 8), null);
      default -> {
        Class<?>[] types = new Class<?>[n.length];
        Arrays.fill(types, int.class);
        Method method = Graphics.class.getMethod(call, types);
        method.invoke(g, Arrays.stream(n).boxed().toArray());
      }
    }
  }

  static int[] half(int[] numbers, int which) {
    return Arrays.copyOfRange(numbers, which * numbers.length / 2, (which + 1) * numbers.length / 2);
  }

  static Color background(int[] numbers, int index) {
    return index < numbers.length ? new Color(numbers[index]) : null;
  }

  /** The twin of `noise` in perform.ts. */
  static Image noise(int width, int height, int alphaBits, int seed) {
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int random = (seed + i) * (seed + i + 1) * 0x2545f491;
      int alpha = alphaBits == 8 ? random : alphaBits == 1 ? random >> 31 : -1;
      pixels[i] = alpha & 0xff000000 | random & 0xffffff;
    }
    Image made = Toolkit.getDefaultToolkit().createImage(new MemoryImageSource(width, height, pixels, 0, width));
    made.getWidth(null);
    return made;
  }
}

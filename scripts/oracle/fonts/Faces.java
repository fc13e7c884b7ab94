import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

/** Answers each request, "metrics|masks|outlines FAMILY STYLE SIZE CODE,CODE...", with a line of JSON. */
public class Faces {
  public static void main(String[] arguments) {
    for (Scanner requests = new Scanner(System.in); requests.hasNext(); ) {
      String subject = requests.next();
      Font font = new Font("Liberation " + requests.next(), requests.nextInt(), requests.nextInt());
      if (!font.getFamily().equals(font.getName())) throw new IllegalStateException(font.getName() + " is not installed");
      List<String> letters = Arrays.stream(requests.next().split(",")).map(Integer::parseInt).map(Character::toString).toList();
      System.out.println(switch (subject) {
        case "metrics" -> metrics(font, letters);
        case "masks" -> letters.stream().map(letter -> mask(font, letter)).toList();
        default -> letters.stream().map(letter -> outline(font, letter)).toList();
      });
    }
  }

  static String metrics(Font font, List<String> letters) {
    FontMetrics metrics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).getGraphics().getFontMetrics(font);
    List<Integer> line = List.of(metrics.getAscent(), metrics.getDescent(), metrics.getLeading(), metrics.getMaxAdvance());
    return "{\"line\":" + line + ",\"advances\":" + letters.stream().map(metrics::stringWidth).toList() + "}";
  }

  /** Contours of [x, y, 1] for points on the curve and [x, y, 0] for quadratic controls, unhinted. */
  static Object outline(Font font, String letter) {
    List<List<List<Float>>> contours = new ArrayList<>();
    FontRenderContext unhinted = new FontRenderContext(null, true, true);
    float[] at = new float[6];
    for (PathIterator path = font.createGlyphVector(unhinted, letter).getOutline().getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      if (kind == PathIterator.SEG_CLOSE) continue;
      if (kind == PathIterator.SEG_MOVETO) contours.add(new ArrayList<>());
      List<List<Float>> points = contours.get(contours.size() - 1);
      points.add(List.of(at[0], at[1], kind == PathIterator.SEG_QUADTO ? 0f : 1f));
      if (kind == PathIterator.SEG_QUADTO) points.add(List.of(at[2], at[3], 1f));
    }
    return contours;
  }

  static String mask(Font font, String letter) {
    int side = font.getSize() * 2 + 12;
    int penX = side / 4;
    int penY = side * 2 / 3;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Graphics g = image.getGraphics();
    g.setFont(font);
    g.setColor(Color.white);
    g.drawString(letter, penX, penY);
    Rectangle ink = ink(pixels, side);
    if (ink.isEmpty()) ink = new Rectangle(penX, penY, 0, 0);
    return "{\"x\":" + (ink.x - penX) + ",\"y\":" + (ink.y - penY) + ",\"width\":" + ink.width
        + ",\"height\":" + ink.height + ",\"bits\":\"" + bits(pixels, side, ink) + "\"}";
  }

  static Rectangle ink(byte[] pixels, int side) {
    Rectangle ink = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < pixels.length; i++) {
      if (pixels[i] != 0) ink.add(new Rectangle(i % side, i / side, 1, 1));
    }
    return ink;
  }

  static String bits(byte[] pixels, int side, Rectangle ink) {
    StringBuilder bits = new StringBuilder();
    for (int y = ink.y; y < ink.y + ink.height; y++) {
      for (int x = ink.x; x < ink.x + ink.width; x++) bits.append(pixels[y * side + x] == 0 ? '0' : '1');
    }
    return bits.toString();
  }
}

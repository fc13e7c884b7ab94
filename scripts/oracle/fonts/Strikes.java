import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.File;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Scanner;

/** Reads requests "FILE SIZE CODE,CODE,..." and answers each with a line of JSON: metrics, and glyphs as drawn. */
public class Strikes {
  public static void main(String[] arguments) throws Exception {
    Scanner requests = new Scanner(System.in);
    PrintWriter out = new PrintWriter(System.out);
    while (requests.hasNext()) {
      Font font = Font.createFont(Font.TRUETYPE_FONT, new File(requests.next())).deriveFont((float) requests.nextInt());
      out.println(strike(font, requests.next().split(",")));
    }
    out.flush();
  }

  static String strike(Font font, String[] codes) {
    int side = font.getSize() * 2 + 12;
    int penX = side / 4;
    int penY = side * 2 / 3;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Graphics g = image.getGraphics();
    g.setFont(font);
    g.setColor(Color.white);
    FontMetrics metrics = g.getFontMetrics();
    String[] glyphs = new String[codes.length];
    for (int i = 0; i < codes.length; i++) {
      char code = (char) Integer.parseInt(codes[i]);
      Arrays.fill(pixels, (byte) 0);
      g.drawString(String.valueOf(code), penX, penY);
      Rectangle ink = ink(pixels, side);
      if (ink.isEmpty()) ink = new Rectangle(penX, penY, 0, 0);
      glyphs[i] = "{\"code\":" + (int) code + ",\"advance\":" + metrics.charWidth(code) + ",\"x\":" + (ink.x - penX)
          + ",\"y\":" + (ink.y - penY) + ",\"width\":" + ink.width + ",\"height\":" + ink.height
          + ",\"bits\":\"" + bits(pixels, side, ink) + "\"}";
    }
    return "{\"ascent\":" + metrics.getAscent() + ",\"descent\":" + metrics.getDescent() + ",\"leading\":"
        + metrics.getLeading() + ",\"maxAdvance\":" + metrics.getMaxAdvance() + ",\"glyphs\":" + Arrays.toString(glyphs) + "}";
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

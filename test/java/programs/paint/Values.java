import java.awt.*;
import java.awt.image.*;
import java.util.Random;

/** Colours, fonts, shapes and colour models. */
public class Values {
  static final Random random = new Random(7);

  static int upTo(int limit) { return (random.nextInt() >>> 1) % limit; }

  static void print(Object value) { System.out.println(value); }

  static String hex(int value) { return Integer.toHexString(value); }

  static void colors() {
    print(Color.decode("#ff8000") + " " + Color.decode("255") + " " + Color.decode("0x10") + " " + Color.LIGHT_GRAY);
    print(new Color(0.5f, 0.25f, 1f) + " " + hex(new Color(1, 2, 3, 4).darker().getRGB()) + " " + new Color(0x80123456, true).getAlpha());
    print(Color.black.brighter() + " " + new Color(0, 1, 200).brighter() + " " + (Color.RED == Color.red));
    print(Color.getColor("jnlp.none", 0x123) + " " + Color.getColor("jnlp.none") + " " + Color.pink.getRGBComponents(null)[1]);
    int sum = 0;
    for (int i = 0; i < 2000; i++) {
      float[] hsb = Color.RGBtoHSB(upTo(256), upTo(256), upTo(256), null);
      for (int part = 0; part < 3; part++) sum = sum * 31 + Float.floatToIntBits(hsb[part]);
      sum = sum * 31 + Color.HSBtoRGB(random.nextFloat() * 4 - 2, random.nextFloat(), random.nextFloat());
      sum = sum * 31 + new Color(random.nextFloat(), random.nextFloat(), random.nextFloat()).getRGB();
    }
    print(hex(sum));
    print(hex(Color.HSBtoRGB(0.3f, 1.5f, 2f)) + " " + hex(Color.HSBtoRGB(200, 255, 255)) + " " + Color.getHSBColor(0.7f, 100, 50));
    try {
      Color.decode("red");
    } catch (NumberFormatException e) {
      print("not a number");
    }
  }

  static void fonts() {
    String[] descriptions = {"Serif-bold-14", "Courier-ITALIC", "Dialog-18", "No Such Font bolditalic 9", "TimesRoman", "a-b-c", "Helvetica-", "Serif-plain-0", null};
    for (int i = 0; i < descriptions.length; i++) print(Font.decode(descriptions[i]));
    Font font = new Font("SansSerif", Font.BOLD, 14);
    print(font.deriveFont(20f) + " " + font.deriveFont(Font.ITALIC) + " " + font.isBold() + font.isPlain() + " " + font.getFontName());
    print(font.hashCode() == new Font("SansSerif", 1, 14).hashCode() ? "equal" : "unequal");
    FontMetrics metrics = Toolkit.getDefaultToolkit().getFontMetrics(font);
    print(metrics.getHeight() + " " + metrics.getMaxAscent() + " " + metrics.getMaxDecent() + " " + metrics.getWidths()['W'] + " " + metrics.charWidth(105));
    print(metrics.charsWidth("a caf\u00e9".toCharArray(), 2, 4) + " " + metrics.bytesWidth(new byte[] {65, (byte) 0xe9}, 0, 2));
  }

  static void shapes() {
    int sum = 0;
    for (int i = 0; i < 60; i++) {
      Polygon polygon = new Polygon();
      for (int n = upTo(9); n > 0; n--) polygon.addPoint(upTo(12), upTo(12));
      polygon.translate(-1, 1);
      for (int at = 0; at < 225; at++) sum = sum * 31 + (polygon.inside(at % 15 - 2, at / 15) ? 1 : 0);
      if (i % 15 == 0) print(polygon.getBounds() + " " + polygon.xpoints.length);
    }
    print(hex(sum));
    Rectangle box = new Rectangle(2, 3, 10, 10);
    print(box.union(new Rectangle(-5, 20, 2, 2)) + " " + box.intersection(new Rectangle(20, 5, 4, 4)) + " " + box.inside(12, 5));
  }

  static void models() {
    ColorModel[] models = {
      ColorModel.getRGBdefault(),
      new DirectColorModel(24, 0xff0000, 0xff00, 0xff),
      new DirectColorModel(16, 0xf800, 0x7e0, 0x1f),
      new DirectColorModel(8, 0xe0, 0x1c, 0x3),
      new DirectColorModel(16, 0xf, 0xf0, 0xf00, 0xf000),
      new DirectColorModel(32, 0x3ff00000, 0xffc00, 0x3ff),
      new IndexColorModel(8, 3, new byte[] {1, 2, -3}, new byte[] {4, 5, 6}, new byte[] {7, 8, 9}, 1),
      new IndexColorModel(2, 2, new byte[] {0, 1, 2, 3, 4, 5, 6, 7, 0}, 1, true),
    };
    for (int i = 0; i < models.length; i++) {
      int sum = 0;
      for (int n = 0; n < 300; n++) sum = sum * 31 + models[i].getRGB(i < 6 ? random.nextInt() : n & 3);
      print(models[i].getPixelSize() + " " + hex(sum) + " " + models[i].getRed(2) + " " + models[i].getAlpha(1));
    }
    IndexColorModel indexed = (IndexColorModel) models[6];
    byte[] reds = new byte[3];
    indexed.getReds(reds);
    print(indexed.getMapSize() + " " + indexed.getTransparentPixel() + " " + reds[2] + " " + ((IndexColorModel) models[7]).getTransparentPixel());
    print(models[0]);
  }

  public static void main(String[] args) {
    colors();
    fonts();
    shapes();
    models();
  }
}

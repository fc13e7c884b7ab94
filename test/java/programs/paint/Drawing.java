import java.awt.*;
import java.awt.image.*;

/** Draws off-screen, and prints a checksum after each group of calls. */
public class Drawing {
  static final int WIDTH = 90, HEIGHT = 60;
  static Image canvas;
  static Graphics g;

  static void check(String name) throws InterruptedException {
    int[] pixels = new int[WIDTH * HEIGHT];
    new PixelGrabber(canvas, 0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH).grabPixels();
    int sum = 0;
    for (int i = 0; i < pixels.length; i++) sum = sum * 31 + pixels[i];
    System.out.println(name + " " + Integer.toHexString(sum));
    g = canvas.getGraphics();
    g.clearRect(0, 0, WIDTH, HEIGHT);
    g.setColor(new Color(0x2060c0));
  }

  static void shapes() {
    g.drawLine(1, 2, 80, 31);
    g.drawRect(3, 3, 20, 10);
    g.fillRect(30, 3, 20, 10);
    g.drawOval(5, 20, 21, 14);
    g.fillOval(30, 20, 21, 14);
    g.drawRoundRect(55, 20, 25, 15, 8, 8);
    g.fillRoundRect(55, 40, 25, 15, 8, 8);
    g.drawArc(5, 40, 20, 16, 30, 200);
    g.fillArc(30, 40, 20, 16, 30, 200);
    g.fillPolygon(new Polygon(new int[] {60, 85, 70}, new int[] {1, 5, 18}, 3));
  }

  static void outlines() {
    int[] xs = {5, 60, 40, 10, 99};
    int[] ys = {5, 10, 50, 40, 99};
    g.drawPolygon(xs, ys, 4);
    g.translate(10, 4);
    g.drawPolyline(xs, ys, 4);
    g.draw3DRect(50, 20, 20, 10, true);
    g.fill3DRect(50, 35, 20, 10, false);
  }

  static void clips() {
    System.out.println(g.getClip());
    g.clipRect(10, 10, 50, 30);
    Graphics part = g.create(20, 5, 60, 20);
    System.out.println(part.getClipRect() + " " + part.hitClip(0, 0, 5, 5));
    part.fillOval(0, 0, 60, 40);
    Shape saved = g.getClip();
    g.setClip(null);
    g.drawLine(0, 59, 89, 0);
    g.setClip(saved);
    g.drawLine(0, 0, 89, 59);
    g.setClip(0, 0, 85, 55);
    g.copyArea(10, 10, 50, 30, 7, 12);
  }

  static void images(Image sprite) throws InterruptedException {
    g.drawImage(sprite, -2, 25, null);
    check("plain");
    g.drawImage(sprite, 10, 25, Color.red, null);
    check("backed");
    g.drawImage(sprite, 20, 20, 19, 23, null);
    check("scaled");
    g.drawImage(sprite, 40, 20, 5, 4, Color.green, null);
    check("scaled and backed");
    g.drawImage(sprite, 70, 40, 50, 20, 1, 1, 7, 6, null);
    check("part");
    g.drawImage(sprite, 72, 20, 88, 40, 0, 0, 8, 5, Color.pink, null);
    check("part and backed");
  }

  public static void main(String[] args) throws Exception {
    Frame frame = new Frame();
    frame.setBackground(Color.yellow);
    frame.addNotify();
    canvas = frame.createImage(WIDTH, HEIGHT);
    check("blank");
    shapes();
    check("shapes");
    outlines();
    check("outlines");
    clips();
    check("clips");
    g.setXORMode(Color.white);
    g.fillRect(5, 5, 40, 40);
    g.drawLine(0, 0, 80, 50);
    g.setPaintMode();
    g.fillRect(20, 20, 5, 5);
    check("xor");
    g.setColor(new Color(200, 10, 90, 100));
    g.fillRect(0, 0, 50, 50);
    g.fillRect(20, 20, 50, 50);
    g.drawLine(0, 30, 80, 30);
    check("translucent");
    int[] pixels = new int[64];
    for (int i = 0; i < 64; i++) pixels[i] = (i % 5 == 0 ? 0 : i % 5 == 1 ? 0x80000000 : 0xff000000) | i * 0x030507;
    images(frame.createImage(new MemoryImageSource(8, 8, pixels, 0, 8)));
    g.drawString("Hil", 5, 20);
    g.setXORMode(Color.yellow);
    g.drawChars("-Hi".toCharArray(), 1, 2, 5, 20);
    g.drawBytes(new byte[] {'l'}, 0, 1, 5 + g.getFontMetrics().stringWidth("Hi"), 20);
    check("text rubbed out");
    System.out.println(g.drawImage(null, 0, 0, null) + " " + frame.checkImage(canvas, null) + " " + frame.prepareImage(canvas, null));
    try {
      frame.createImage(30000, 30000).getGraphics();
    } catch (OutOfMemoryError e) {
      System.out.println("too large");
    }
    frame.dispose();
  }
}

// reports: RESOURCE_MISSING RESOURCE_DAMAGED
import java.awt.*;
import java.awt.image.*;
import java.net.URL;
import java.util.Hashtable;

/** Loading, observing, tracking, producing and filtering images. */
public class Pictures {
  static final Toolkit toolkit = Toolkit.getDefaultToolkit();
  static final Frame frame = new Frame();

  static void print(Object value) { System.out.println(value); }

  static URL address(String name) throws Exception { return new URL(Pictures.class.getResource("still.gif"), name); }

  static Image fresh(String name) throws Exception { return toolkit.createImage(address(name)); }

  static Image loaded(Image image) throws Exception {
    MediaTracker tracker = new MediaTracker(frame);
    tracker.addImage(image, 0);
    tracker.waitForAll();
    return image;
  }

  /** As it looks when drawn on grey. */
  static String look(Image image) {
    int width = image.getWidth(null), height = image.getHeight(null);
    Image canvas = frame.createImage(width, height);
    canvas.getGraphics().drawImage(image, 0, 0, Color.gray, null);
    return sum(canvas);
  }

  static String sum(Image image) {
    PixelGrabber grabber = new PixelGrabber(image, 0, 0, -1, -1, true);
    try {
      if (!grabber.grabPixels()) return "status " + grabber.getStatus();
    } catch (InterruptedException e) {
      return "interrupted";
    }
    int[] pixels = (int[]) grabber.getPixels();
    int sum = 0;
    for (int i = 0; i < pixels.length; i++) sum = sum * 31 + pixels[i];
    return grabber.getWidth() + "x" + grabber.getHeight() + " " + Integer.toHexString(sum);
  }

  static class Watcher implements ImageObserver {
    int seen, frames;
    boolean interested = true;

    public synchronized boolean imageUpdate(Image image, int flags, int x, int y, int width, int height) {
      seen |= flags;
      if ((flags & FRAMEBITS) != 0) frames++;
      notifyAll();
      return interested;
    }

    synchronized int await(int flags, int leastFrames) throws InterruptedException {
      while ((seen & flags) == 0 || frames < leastFrames) wait();
      return seen;
    }
  }

  static void observing() throws Exception {
    Image image = fresh("still.gif");
    print("lazy " + frame.checkImage(image, null) + " " + (toolkit.getImage(address("still.gif")) == toolkit.getImage(address("still.gif"))));
    Watcher watcher = new Watcher();
    frame.prepareImage(image, watcher);
    print("told " + watcher.await(ImageObserver.ALLBITS, 0) + " " + frame.checkImage(image, null) + " " + look(image));
    print(image.getProperty("none", null) == Image.UndefinedProperty ? "undefined" : "defined");
    image.flush();
    print("flushed " + frame.checkImage(image, null) + " " + image.getWidth(null) + " " + look(loaded(image)));
    Image spun = fresh("still.gif");
    while (spun.getWidth(null) < 0);
    while ((frame.checkImage(spun, null) & ImageObserver.ALLBITS) == 0) frame.prepareImage(spun, null);
    Image lost = fresh("lost.gif");
    watcher = new Watcher();
    lost.getWidth(watcher);
    print("lost " + (watcher.await(ImageObserver.ERROR, 0) & ImageObserver.ERROR) + " " + lost.getWidth(null) + " " + sum(lost));
    print("lost " + frame.checkImage(loaded(lost), null) + " " + frame.prepareImage(lost, null));
  }

  static void animations() throws Exception {
    Image endless = fresh("endless.gif");
    Watcher watcher = new Watcher();
    frame.prepareImage(endless, watcher);
    print("endless " + watcher.await(ImageObserver.FRAMEBITS, 5));
    watcher.interested = false;
    watcher = new Watcher();
    frame.prepareImage(fresh("endless.gif").getScaledInstance(8, 8, Image.SCALE_FAST), watcher);
    print("scaled " + watcher.await(ImageObserver.FRAMEBITS, 5));
    watcher.interested = false;
    Image once = fresh("once.gif");
    watcher = new Watcher();
    frame.prepareImage(once, watcher);
    print("once " + watcher.await(ImageObserver.ALLBITS, 0) + " " + look(once));
  }

  static void tracking() throws Exception {
    MediaTracker tracker = new MediaTracker(frame);
    Image still = fresh("still.gif"), damaged = fresh("damaged.gif");
    tracker.addImage(still, 1);
    tracker.addImage(damaged, 2);
    tracker.addImage(fresh("endless.gif"), 3);
    print(tracker.statusAll(false) + " " + tracker.checkAll() + " " + tracker.checkID(9) + " " + tracker.getErrorsAny());
    print(tracker.waitForID(1, 60000) + " " + tracker.statusID(1, false) + " " + tracker.statusID(2, false) + " " + tracker.waitForID(9, 1));
    print(tracker.waitForAll(60000) + " " + tracker.isErrorID(2) + " " + tracker.isErrorID(3) + " " + (tracker.getErrorsAny()[0] == damaged));
    tracker.removeImage(damaged);
    still.flush();
    print(tracker.statusID(1, false) + " " + tracker.isErrorAny());
    tracker.addImage(frame.createImage(new SlowProducer(false)), 4);
    print(tracker.waitForID(4, 50) + " " + tracker.statusID(4, false));
  }

  /** Sends from a thread of its own, bottom row first, or never finishes. */
  static class SlowProducer implements ImageProducer, Runnable {
    final boolean finishes;
    ImageConsumer consumer;

    SlowProducer(boolean finishes) { this.finishes = finishes; }

    public void addConsumer(ImageConsumer added) { consumer = added; }

    public boolean isConsumer(ImageConsumer other) { return other == consumer; }

    public void removeConsumer(ImageConsumer other) {}

    public void requestTopDownLeftRightResend(ImageConsumer other) {}

    public void startProduction(ImageConsumer added) {
      addConsumer(added);
      new Thread(this).start();
    }

    public void run() {
      ColorModel greys = new ColorModel(8) {
        public int getRed(int pixel) { return pixel; }
        public int getGreen(int pixel) { return pixel / 2; }
        public int getBlue(int pixel) { return 7; }
        public int getAlpha(int pixel) { return 255; }
      };
      consumer.setDimensions(3, 2);
      consumer.setPixels(0, 1, 3, 1, greys, new byte[] {1, -2, 3}, 0, 3);
      consumer.setPixels(0, 0, 3, 1, ColorModel.getRGBdefault(), new int[] {0, -1, 0xff00ff00}, 0, 0);
      if (finishes) consumer.imageComplete(ImageConsumer.STATICIMAGEDONE);
    }
  }

  /** Holds an image back, and sends it upside down. */
  static class Flip extends ImageFilter {
    int width, height;
    int[] held;

    public void setDimensions(int width, int height) {
      held = new int[(this.width = width) * (this.height = height)];
      super.setDimensions(width, height);
    }

    public void setColorModel(ColorModel model) { consumer.setColorModel(ColorModel.getRGBdefault()); }

    public void setPixels(int x, int y, int w, int h, ColorModel model, byte[] pixels, int offset, int scan) {
      for (int i = 0; i < w * h; i++) held[(y + i / w) * width + x + i % w] = model.getRGB(pixels[offset + i / w * scan + i % w] & 255);
    }

    public void setPixels(int x, int y, int w, int h, ColorModel model, int[] pixels, int offset, int scan) {
      for (int i = 0; i < w * h; i++) held[(y + i / w) * width + x + i % w] = model.getRGB(pixels[offset + i / w * scan + i % w]);
    }

    public void imageComplete(int status) {
      try {
        Thread.sleep(5);
      } catch (InterruptedException e) {
        return;
      }
      consumer.setPixels(0, 0, width, height, ColorModel.getRGBdefault(), held, (height - 1) * width, -width);
      super.imageComplete(status);
    }
  }

  static class Tint extends RGBImageFilter {
    Tint(boolean byPalette) { canFilterIndexColorModel = byPalette; }

    public int filterRGB(int x, int y, int rgb) { return rgb ^ (x * 5 + y & 0xff) << 8; }
  }

  static void filters(Image source) throws Exception {
    ImageFilter[] filters = {
      new ImageFilter(), new CropImageFilter(2, 1, 6, 5), new CropImageFilter(-2, 5, 20, 9), new Tint(false), new Tint(true), new Flip(),
      new ReplicateScaleFilter(30, 7), new ReplicateScaleFilter(-1, 4), new AreaAveragingScaleFilter(5, -1), new AreaAveragingScaleFilter(31, 17),
    };
    for (int i = 0; i < filters.length; i++) {
      Image filtered = frame.createImage(new FilteredImageSource(source.getSource(), filters[i]));
      // The JDK fills the margin of a crop with a GIF's first colour, where Rebrew leaves it clear.
      print(i + " " + sum(filtered) + (i == 2 ? "" : " " + look(loaded(filtered))));
    }
  }

  static void memory() throws Exception {
    int[] pixels = new int[40 * 30];
    for (int i = 0; i < pixels.length; i++) pixels[i] = i * 0x9e3779b1 | (i % 7 > 1 ? 0xff000000 : 0);
    filters(frame.createImage(new MemoryImageSource(37, 28, pixels, 2, 40)));
    MemoryImageSource source = new MemoryImageSource(40, 30, new DirectColorModel(24, 0xff0000, 0xff00, 0xff), pixels, 0, 40);
    Image image = frame.createImage(source);
    Watcher watcher = new Watcher();
    print("at once " + frame.createImage(4, 4).getGraphics().drawImage(image, 0, 0, watcher));
    Watcher second = new Watcher();
    print("prepared " + frame.prepareImage(frame.createImage(source), second));
    Thread.sleep(300);
    print("told " + watcher.seen + " " + second.seen);
    pixels[0] = 5;
    print("kept " + look(image));
    image.flush();
    print("renewed " + look(image));
    source.setAnimated(true);
    image = frame.createImage(source);
    frame.prepareImage(image, watcher = new Watcher());
    pixels[1] = pixels[85] = 9;
    source.newPixels(4, 1, 9, 9);
    print("part " + look(image) + " " + (watcher.await(ImageObserver.FRAMEBITS, 1) & 0xf0));
    byte[] levels = {0, 50, 100, -1};
    byte[] indices = new byte[1200];
    for (int i = 0; i < indices.length; i++) indices[i] = (byte) (i % 7 & 3);
    source.newPixels(indices, new IndexColorModel(8, 4, levels, levels, levels), 0, 40);
    print("indexed " + look(image));
    source.setAnimated(false);
    print("ended " + (frame.checkImage(image, null) & 0xe0));
    Hashtable properties = new Hashtable();
    properties.put("title", "Dots");
    image = frame.createImage(new MemoryImageSource(40, 30, pixels, 0, 40, properties)).getScaledInstance(4, 3, Image.SCALE_SMOOTH);
    print(loaded(image).getProperty("title", null) + " " + image.getProperty("rescale", null));
  }

  static void grabbing() throws Exception {
    PixelGrabber raw = new PixelGrabber(fresh("still.gif"), 1, 1, -1, -1, false);
    print(raw.getWidth() + " " + raw.grabPixels() + " " + raw.getStatus() + " " + raw.getWidth());
    IndexColorModel palette = (IndexColorModel) raw.getColorModel();
    print(palette.getMapSize() + " " + palette.getTransparentPixel() + " " + ((byte[]) raw.getPixels())[20]);
    int[] pixels = new int[12];
    PixelGrabber part = new PixelGrabber(fresh("still.gif"), 11, 7, 3, 3, pixels, 1, 4);
    print(part.grabPixels(60000) + " " + part.status() + " " + pixels[0] + " " + pixels[2] + " " + pixels[3] + " " + pixels[6]);
    print("own " + sum(frame.createImage(new SlowProducer(true))));
    PixelGrabber endless = new PixelGrabber(new SlowProducer(false), 0, 0, 3, 2, pixels, 0, 3);
    print(endless.grabPixels(50) ? "finished" : "timed out");
    endless.abortGrabbing();
    print("aborted " + (endless.getStatus() & 0xf0));
  }

  public static void main(String[] args) throws Exception {
    frame.addNotify();
    try {
      observing();
      animations();
      tracking();
      filters(fresh("still.gif"));
      memory();
      grabbing();
    } finally {
      frame.dispose();
    }
  }
}

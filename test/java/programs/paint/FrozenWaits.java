import java.awt.*;
import java.awt.image.*;

/** Waits for pictures in a toString, where Rebrew cannot put the thread aside. */
public class FrozenWaits {
  static Image picture() {
    return Toolkit.getDefaultToolkit().createImage(FrozenWaits.class.getResource("picture"));
  }

  public String toString() {
    try {
      MediaTracker tracker = new MediaTracker(new Canvas());
      tracker.addImage(picture().getScaledInstance(8, 8, Image.SCALE_FAST), 0);
      boolean tracked = tracker.waitForAll(0);
      boolean grabbed = new PixelGrabber(picture(), 0, 0, 2, 2, new int[4], 0, 2).grabPixels();
      Image spun = picture();
      while (tracked && spun.getWidth(null) < 0);
      return tracked + " " + grabbed + " " + spun.getHeight(null);
    } catch (InterruptedException e) {
      return "interrupted";
    }
  }

  public static void main(String[] args) {
    System.out.println(new FrozenWaits());
  }
}

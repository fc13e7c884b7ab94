package sun.audio;

import java.io.InputStream;

/** Only the signatures, for compiling our applets: the JDK no longer has this package. */
public abstract class AudioPlayer extends Thread {
  public static AudioPlayer player;

  public abstract void start(InputStream stream);

  public abstract void stop(InputStream stream);
}

import java.applet.Applet;
import java.io.*;
import java.net.URL;
import java.util.Vector;
import sun.audio.*;

/** Each method plays a kind of stream through sun.audio. */
public class Player extends Applet {
  InputStream stream;

  AudioStream file() throws IOException { return new AudioStream(new URL(getCodeBase(), "sound").openStream()); }
  void begin(InputStream s) { AudioPlayer.player.start(stream = s); }

  public void playFile() {
    try { begin(file()); } catch (IOException e) { System.out.println(e.getClass().getName()); }
  }

  public void playData() { begin(new AudioDataStream(new AudioData(new byte[] {1, 2, 3}))); }
  public void again() { begin(stream); }
  public void rewind() throws IOException { stream.reset(); begin(stream); }
  public void silence() { AudioPlayer.player.stop(stream); }

  public void loopFile() throws IOException {
    AudioStream file = file();
    System.out.println(file.getLength());
    begin(new ContinuousAudioDataStream(file.getData()));
  }

  public void playSequence() throws IOException {
    Vector parts = new Vector();
    parts.addElement(file());
    parts.addElement(new AudioDataStream(new AudioData(new byte[] {9})));
    begin(new AudioStreamSequence(parts.elements()));
  }

  public void synthesise() {
    begin(new InputStream() {
      int count;
      public int read() { return count++ % 251; }
    });
  }

  public void playPipe() throws IOException {
    final PipedOutputStream out = new PipedOutputStream();
    begin(new PipedInputStream(out));
    new Thread() {
      public void run() {
        try { for (int count = 0; ; count++) out.write(count % 251); } catch (IOException e) { System.out.println(e); }
      }
    }.start();
  }
}

package sun.audio;

/** Only the signatures, for compiling our applets. */
public class AudioDataStream extends java.io.ByteArrayInputStream {
  public AudioDataStream(AudioData data) { super(null); }
}

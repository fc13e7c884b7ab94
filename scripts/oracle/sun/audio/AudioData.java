package sun.audio;

/** Only the signatures, for compiling our applets. */
public class AudioData {
  public AudioData(byte[] samples) {}
}

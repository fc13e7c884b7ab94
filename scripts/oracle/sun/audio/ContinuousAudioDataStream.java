package sun.audio;

/** Only the signatures, for compiling our applets. */
public class ContinuousAudioDataStream extends AudioDataStream {
  public ContinuousAudioDataStream(AudioData data) { super(data); }
}

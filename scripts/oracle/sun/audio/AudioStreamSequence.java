package sun.audio;

/** Only the signatures, for compiling our applets. */
public class AudioStreamSequence extends java.io.SequenceInputStream {
  public AudioStreamSequence(java.util.Enumeration streams) { super(streams); }
}

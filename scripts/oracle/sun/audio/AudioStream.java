package sun.audio;

/** Only the signatures, for compiling our applets. */
public class AudioStream extends java.io.FilterInputStream {
  public AudioStream(java.io.InputStream source) throws java.io.IOException { super(source); }

  public native int getLength();

  public native AudioData getData();
}

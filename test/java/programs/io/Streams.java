import java.io.*;
import java.util.*;

public class Streams {
  static void say(Object o) { System.out.println(o); }
  static InputStream of(String s) throws IOException { return new ByteArrayInputStream(s.getBytes("8859_1")); }
  static String hex(byte[] b) {
    StringBuffer s = new StringBuffer();
    for (int i = 0; i < b.length; i++) s.append(Integer.toHexString(0x100 | b[i] & 255).substring(1));
    return s.toString();
  }
  static String rest(InputStream in) throws IOException {
    StringBuffer s = new StringBuffer();
    for (int c; (c = in.read()) >= 0; ) s.append(c < 32 ? "<" + c + ">" : "" + (char) c);
    return s.toString();
  }

  /** Gives one byte at a time, then fails. */
  static class Failing extends InputStream {
    int left = 3;
    public int read() throws IOException {
      if (left == 0) throw new IOException("broken");
      return left--;
    }
  }

  static class Upper extends FilterInputStream {
    Upper(InputStream in) { super(in); }
    public int read() throws IOException { int c = in.read(); return c < 0 ? c : Character.toUpperCase((char) c); }
  }

  static class Peeking extends ByteArrayInputStream {
    Peeking(byte[] b) { super(b, 1, 9); }
    String state() { return pos + " " + mark + " " + count + " " + buf.length; }
  }

  static void plain() throws IOException {
    byte[] b = new byte[5];
    InputStream failing = new Failing();
    say(failing.read(b) + " " + hex(b) + " " + failing.available() + " " + failing.markSupported());
    try { failing.read(b); } catch (IOException e) { say(e); }
    try { failing.reset(); } catch (IOException e) { say(e); }
    try { of("abc").read(b, 3, 3); } catch (IndexOutOfBoundsException e) { say("range"); }
    Peeking p = new Peeking(new byte[] {1, 2, -3, 4});
    say(p.state() + " " + p.read() + " " + p.read() + " " + p.skip(7) + " " + p.read(b) + " " + p.state());
    p.reset();
    say(p.available() + " " + p.skip(-1));
    say(new DataInputStream(new Upper(of("quiet\nplease"))).readLine());
    StringBufferInputStream text = new StringBufferInputStream("a\u0142cdef");
    say(text.read() + " " + text.read() + " " + text.skip(1) + " " + text.read(b) + " " + hex(b) + " " + text.read(b));
    Vector parts = new Vector();
    parts.addElement(of("ab")); parts.addElement(of("")); parts.addElement(of("cde"));
    InputStream sequence = new SequenceInputStream(parts.elements());
    say(sequence.available() + " " + sequence.read(b) + " " + sequence.read(b) + " " + sequence.read(b));
    say(rest(new SequenceInputStream(of("x"), of("y"))));
  }

  static void filters() throws IOException {
    byte[] b = new byte[7];
    BufferedInputStream in = new BufferedInputStream(of("0123456789abcdefghijklmnopqrstuvwxyz"), 4);
    try { in.reset(); } catch (IOException e) { say(e); }
    in.read();
    in.mark(10);
    say(in.read(b) + " " + in.available());
    in.reset();
    say((char) in.read() + " " + in.skip(2));
    in.mark(2);
    for (int i = 0; i < 20; i++) in.read();
    try { in.reset(); } catch (IOException e) { say(e); }
    say(rest(in) + in.read(b) + in.read(b, 0, 0));
    try { new BufferedInputStream(null).read(); } catch (IOException e) { say(e); }
    try { new BufferedInputStream(in, 0); } catch (IllegalArgumentException e) { say(e); }

    PushbackInputStream back = new PushbackInputStream(of("world"), 3);
    back.unread('o');
    back.unread(new byte[] {'h', 'i'});
    try { back.unread('!'); } catch (IOException e) { say(e); }
    say(back.available() + " " + back.skip(1) + " " + back.read(b, 0, 4) + " " + hex(b) + " " + rest(back));

    LineNumberInputStream lines = new LineNumberInputStream(of("a\r\nb\rc\n\nd"));
    lines.read(b, 0, 3);
    lines.mark(9);
    say(rest(lines) + lines.getLineNumber());
    lines.reset();
    say(lines.getLineNumber() + rest(lines));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    OutputStream out = new BufferedOutputStream(bytes, 4);
    String sizes = "";
    for (int n = 1; n < 7; n++) { out.write(b, 0, n); sizes += bytes.size() + " "; out.write(n); sizes += bytes.size() + " "; }
    out.close();
    say(sizes + hex(bytes.toByteArray()));
  }

  static void data() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeBoolean(true); out.writeByte(-2); out.writeShort(-300); out.writeChar('\uabcd'); out.writeInt(-5);
    out.writeLong(0x8877665584332211L); out.writeFloat(1.1f); out.writeDouble(-1e-300); out.writeFloat(0f / bytes.size() / 0);
    out.writeDouble(Math.sqrt(-out.size())); out.writeUTF("a\0\u00e9\u20ac\ud83d\ude00"); out.writeChars("hi");
    out.writeBytes("one\r\ntwo\rthree\n\n\u01e9nd");
    say(out.size() + " " + hex(bytes.toByteArray()));
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    say(in.readBoolean() + " " + in.readByte() + " " + in.readShort() + " " + (int) in.readChar() + " " + in.readInt());
    say(in.readLong() + " " + in.readFloat() + " " + in.readDouble() + " " + in.readFloat() + " " + in.readDouble());
    say(DataInputStream.readUTF(in).equals("a\0\u00e9\u20ac\ud83d\ude00") + " " + in.skipBytes(2) + " " + in.readUnsignedShort());
    for (String line; (line = in.readLine()) != null; ) say("[" + line + "] " + in.available());
    try { in.readInt(); } catch (EOFException e) { say(e); }
    try { in.readFully(new byte[1]); } catch (EOFException e) { say(e); }
    String[] bad = {"\0\1\200", "\0\2\303A", "\0\1\340", "\0\4\360\200\200\200"};
    for (int i = 0; i < bad.length; i++) {
      try { say(new DataInputStream(of(bad[i])).readUTF()); } catch (UTFDataFormatException e) { say("malformed"); }
    }
    try { out.writeUTF(new String(new char[40000])); } catch (UTFDataFormatException e) { say("too long"); }
  }

  static void printing() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(new BufferedOutputStream(bytes), true);
    out.print(true); out.print('\u20ac'); out.print(1); out.print(2L); out.print(.1f); out.print(1e10); out.print(new char[] {'\u0416'});
    out.print((String) null); out.println((Object) null); out.println('c'); out.println(); out.write(65);
    say(hex(bytes.toByteArray()) + " " + out.checkError());
    out.close();
    out.println("late");
    say(bytes.toString().length() + " " + bytes.toString("8859_1").hashCode() + " " + bytes.toString(1).hashCode() + " " + out.checkError());
    System.out.write("bytes\n".getBytes());
    PrintWriter console = new PrintWriter(System.out, true);
    console.println(1.5f);
    StringWriter trace = new StringWriter();
    new IOException("traced").printStackTrace(new PrintWriter(trace));
    say(trace);
  }

  static void files() {
    String[] paths = {"", "/", "a", "/a", "a//b/", "/a/b.c", "../x"};
    for (int i = 0; i < paths.length; i++) {
      File f = new File(paths[i]);
      say(f + "|" + f.getName() + "|" + f.getParent() + "|" + f.isAbsolute() + "|" + f.hashCode());
    }
    say(new File("a/", "/b") + " " + new File((File) null, "b") + " " + new File(new File("a"), "b").equals(new File("a/b")));
  }

  public static void main(String[] args) throws IOException {
    plain(); filters(); data(); printing(); files();
  }
}

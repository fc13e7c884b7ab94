import java.io.*;

public class Text {
  static void say(Object o) { System.out.println(o); }
  static String rest(Reader in) throws IOException {
    StringBuffer s = new StringBuffer();
    for (int c; (c = in.read()) >= 0; ) s.append(c < 32 || c > 126 ? "<" + c + ">" : "" + (char) c);
    return s.toString();
  }

  /** So that characters are split between reads. */
  static class Trickle extends ByteArrayInputStream {
    Trickle(byte[] b) { super(b); }
    public int read(byte[] b, int at, int n) { return super.read(b, at, Math.min(n, 1)); }
  }

  static class Shouting extends FilterWriter {
    Shouting(Writer out) { super(out); }
    public void write(String s, int at, int n) throws IOException { out.write(s.toUpperCase(), at, n); }
  }

  static class Counting extends Reader {
    int next;
    public int read(char[] into, int at, int n) { if (next == 9) return -1; into[at] = (char) ('0' + next++); return 1; }
    public void close() { say("closed"); }
  }

  static void charsets() throws IOException {
    String[] names = {"UTF8", "8859_1", "Cp1252", "UnicodeBig", "UnicodeLittle", "SJIS"};
    for (int i = 0; i < names.length; i++) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Writer out = new OutputStreamWriter(bytes, names[i]);
      out.write("a\u00e9");
      int early = bytes.size();
      out.flush();
      out.write('\u65e5');
      out.write(new char[] {'x', 'y', 'z'}, 1, 1);
      out.close();
      out.close();
      say(early + " " + bytes.size() + " " + rest(new InputStreamReader(new Trickle(bytes.toByteArray()), names[i])));
      try { out.write("more"); } catch (IOException e) { say(e); }
    }
    say(rest(new InputStreamReader(new Trickle(new byte[] {65, -30, -126}), "UTF8")));
    say(new InputStreamReader(System.in).getEncoding() + " " + System.in.read());
    try { new InputStreamReader(System.in, "none"); } catch (UnsupportedEncodingException e) { say(e); }
  }

  static void lines() throws IOException {
    for (int size = 1; size < 5; size++) {
      BufferedReader in = new BufferedReader(new StringReader("one\r\n\r\ntwo\r\rthree\n\nlast"), size);
      String all = in.readLine();
      in.mark(12);
      all += "|" + in.readLine() + "|" + in.readLine();
      in.reset();
      for (String line; (line = in.readLine()) != null; ) all += "|" + line;
      say(all);
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(new ByteArrayInputStream("a\r\nb\r\n".getBytes())));
    while (in.ready()) say(in.readLine());
    try { in.reset(); } catch (IOException e) { say(e); }
    in.close();
    try { in.readLine(); } catch (IOException e) { say(e); }
    LineNumberReader counted = new LineNumberReader(new StringReader("a\r\nb\rc\nd\r\ne\r\nf\n"));
    say(counted.read() + " " + counted.read() + " " + counted.readLine() + " " + counted.getLineNumber());
    counted.mark(99);
    say(counted.read(new char[4]) + " " + counted.getLineNumber() + " " + rest(counted) + counted.getLineNumber());
    counted.reset();
    counted.setLineNumber(10);
    say(counted.skip(2) + " " + counted.readLine() + counted.getLineNumber());
  }

  static void readers() throws IOException {
    char[] c = new char[4];
    Reader own = new Counting();
    say(own.read() + " " + own.skip(2) + " " + own.ready() + " " + own.read(c) + " " + new BufferedReader(own).readLine());
    try { own.mark(1); } catch (IOException e) { say(e); }
    new BufferedReader(own).close();
    Reader text = new StringReader("abcdef");
    say(text.skip(3) + " " + text.skip(-1) + " " + text.read(c) + new String(c) + text.read(c) + text.ready());
    text.reset();
    say(rest(text));
    Reader chars = new CharArrayReader("abcdef".toCharArray(), 1, 4);
    say(chars.read() + " " + chars.skip(1) + " " + chars.read(c) + chars.ready() + chars.read(c));
    chars.reset();
    PushbackReader back = new PushbackReader(chars, 3);
    back.unread('3');
    back.unread("12".toCharArray());
    try { back.unread('0'); } catch (IOException e) { say(e); }
    say(back.read() + " " + back.read(c) + new String(c) + rest(back));
  }

  static void writers() throws IOException {
    StringWriter text = new StringWriter();
    BufferedWriter buffered = new BufferedWriter(text);
    buffered.write("abcdef", 2, 3);
    buffered.newLine();
    say(text.getBuffer().length() + "");
    PrintWriter out = new PrintWriter(new Shouting(buffered), true);
    out.print("loud"); out.print(true); out.print(2.5); out.print('c'); out.println(new char[] {'z'});
    out.close();
    out.print("late");
    say(text + "" + out.checkError());
    CharArrayWriter chars = new CharArrayWriter();
    chars.write("hello"); chars.write('!'); chars.writeTo(text);
    say(chars + " " + chars.size() + " " + chars.toCharArray().length + " " + text.toString().length());
  }

  public static void main(String[] args) throws IOException {
    charsets(); lines(); readers(); writers();
  }
}

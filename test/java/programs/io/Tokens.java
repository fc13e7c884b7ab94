import java.io.*;
import java.util.Random;

public class Tokens {
  static String scan(StreamTokenizer in) throws IOException {
    StringBuffer all = new StringBuffer();
    while (in.nextToken() != StreamTokenizer.TT_EOF) all.append(in).append(in.ttype).append(in.sval == null ? ";" : "+;");
    return all.append(in).toString();
  }

  static void configure(StreamTokenizer in, int bits) {
    if ((bits & 1) != 0) in.resetSyntax();
    in.eolIsSignificant((bits & 2) != 0);
    in.slashStarComments((bits & 4) != 0);
    in.slashSlashComments((bits & 8) != 0);
    in.lowerCaseMode((bits & 16) != 0);
    if ((bits & 32) != 0) in.ordinaryChar('/');
    if ((bits & 64) != 0) in.commentChar('#');
    if ((bits & 128) != 0) { in.ordinaryChars('0', '9'); in.wordChars('0', '9'); }
    if ((bits & 256) != 0) in.wordChars('#', 'z');
    if ((bits & 512) != 0) { in.whitespaceChars(-5, '\n'); in.quoteChar('*'); }
    if ((bits & 1024) != 0) in.parseNumbers();
  }

  public static void main(String[] args) throws IOException {
    String sample = "Name=\"a\\tb\\101\\477\\q\" 'open\n-1.5 - .5. 1.2.3 3e5 a-1.b 0.1234567 -0 / gone\r\n\u00e9\u0416 #";
    System.out.println(scan(new StreamTokenizer(new StringReader(sample))).replace(';', '\n'));
    StreamTokenizer in = new StreamTokenizer(new ByteArrayInputStream("a b".getBytes()));
    in.pushBack();
    System.out.println(in + " " + in.nextToken() + in.sval);
    in.pushBack();
    System.out.println(in.nextToken() + in.sval + in.nextToken() + in.sval + in.lineno());

    String alphabet = "aZ019.-//**\"'\\\\nt #\r\n\n\u0416";
    Random random = new Random(4);
    for (int row = 0; row < 40; row++) {
      String hashes = "";
      for (int column = 0; column < 20; column++) {
        char[] text = new char[random.nextInt(40)];
        for (int i = 0; i < text.length; i++) text[i] = alphabet.charAt(random.nextInt(alphabet.length()));
        in = new StreamTokenizer(new CharArrayReader(text));
        configure(in, random.nextInt(2048) & (random.nextInt(2048) | 46));
        hashes += Integer.toHexString(scan(in).hashCode() & 0xffff) + " ";
      }
      System.out.println(hashes.trim());
    }
  }
}

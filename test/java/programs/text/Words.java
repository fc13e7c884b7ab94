import java.text.*;
import java.util.*;

public class Words {
  static void p(Object o) { System.out.println(o); }

  static void sort(Collator c, String list) {
    Vector sorted = new Vector();
    for (StringTokenizer t = new StringTokenizer(list, "\n"); t.hasMoreTokens();) {
      String word = t.nextToken();
      int at = 0;
      while (at < sorted.size() && c.compare((String) sorted.elementAt(at), word) <= 0) at++;
      sorted.insertElementAt(word, at);
    }
    p(sorted);
  }

  static void split(BreakIterator b, String text) {
    b.setText(text);
    String line = "";
    for (int start = b.first(), end = b.next(); end != BreakIterator.DONE; start = end, end = b.next()) line += "[" + text.substring(start, end) + "]";
    p(line + b.last() + " " + b.previous() + " " + b.following(7) + " " + b.preceding(7) + b.isBoundary(4) + b.current());
  }

  public static void main(String[] args) throws ParseException {
    String words = "peach\nP\u00e9ch\u00e9\np\u00eache\nPeach\nc\u00f4te\ncot\u00e9\ncote\nzebra\n\u00c4pfel\napple\n\u00e5r\nblack bird\nblackbird\nblack-bird\nblacka\n10\n9\nStra\u00dfe\nstrasse\n\u03b1\n\u00f1u\nnz";
    Locale[] locales = {Locale.US, Locale.FRANCE, new Locale("sv", "SE"), new Locale("es", "ES")};
    for (int i = 0; i < locales.length; i++) sort(Collator.getInstance(locales[i]), words);
    String signs = "";
    for (char c = '!'; c <= '~'; c++) signs += c + "\n";
    Collator c = Collator.getInstance(Locale.US);
    sort(c, signs);
    for (int strength = 0; strength < 4; strength++) {
      c.setStrength(strength);
      p(c.compare("a", "A") + " " + c.compare("e", "\u00e9") + " " + c.equals("a b", "ab") + c.getCollationKey("b").compareTo(c.getCollationKey("B")));
    }
    sort(new RuleBasedCollator("< c, C < b < a < ch ; d & b < 'x'"), "a\nb\ncha\nca\nCa\nx\nda\nq");
    try { new RuleBasedCollator("a < b"); } catch (ParseException e) { p("no relation"); }

    String text = "She said, \"It's a well-known fact!\"  Pay $12.50 (or 3,000 yen) to Mr. Lee, e.g. today.\nIs that so? Yes";
    split(BreakIterator.getWordInstance(), text);
    split(BreakIterator.getLineInstance(), text);
    split(BreakIterator.getSentenceInstance(), text);
    split(BreakIterator.getCharacterInstance(), "cafe\u0301 noir");
    CharacterIterator it = new StringCharacterIterator("abcdef", 1, 4, 2);
    p("" + it.current() + it.next() + (int) it.next() + it.getIndex() + it.previous() + it.first() + (int) it.previous() + it.last() + it.equals(it.clone()));
  }
}

import java.io.*;
import java.util.*;

public class Bundles {
  static void p(Object o) { System.out.println(o); }

  public static class Words extends ListResourceBundle {
    public Object[][] getContents() { return new Object[][] {{"yes", "Yes"}, {"no", "No"}, {"list", new String[] {"a", "b"}}}; }
  }

  public static class Words_de extends ListResourceBundle {
    public Object[][] getContents() { return new Object[][] {{"yes", "Ja"}}; }
  }

  static int count(Enumeration e) {
    int n = 0;
    for (; e.hasMoreElements(); e.nextElement()) n++;
    return n;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.US);
    Properties defaults = new Properties();
    defaults.put("fallback", "yes");
    Properties all = new Properties(defaults);
    all.load(new StringBufferInputStream("# note \\\na=1\r\n  b : two \\\n   lines\r!x\nc\\ d\\:e f\\tg\\u0041\\\\\nbare\n=empty\nh==\u00e9 \nlast=\\"));
    String[] keys = {"a", "b", "c d:e", "bare", "", "h", "last", "fallback", "x"};
    for (int i = 0; i < keys.length; i++) p(keys[i] + "[" + all.getProperty(keys[i], "none") + "]");
    p(count(all.propertyNames()) + " " + all.get("fallback"));
    Properties one = new Properties();
    one.put(" a key=", " #\u20ac\n is a value that is long enough to be cut short");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    one.save(saved, "head");
    StringTokenizer lines = new StringTokenizer(saved.toString(), "\n");
    p(lines.nextToken() + lines.nextToken().charAt(0) + lines.nextToken());
    one.list(System.out);
    try { one.load(new StringBufferInputStream("a=\\u12")); } catch (IllegalArgumentException e) { p(e); }

    Locale[] locales = {Locale.GERMANY, Locale.FRANCE, Locale.CANADA_FRENCH, Locale.JAPAN, new Locale("DE", "ch", "X"), new Locale("", "US")};
    for (int i = 0; i < locales.length; i++) {
      Locale l = locales[i];
      ResourceBundle words = ResourceBundle.getBundle("Bundles$Words", l), notes = ResourceBundle.getBundle("notes", l);
      p(l + " " + l.getDisplayName() + " " + l.getDisplayLanguage(Locale.GERMAN) + " " + l.getISO3Language() + l.getISO3Country());
      p(words.getString("yes") + words.getString("no") + words.getStringArray("list")[1] + count(words.getKeys()) + words.getLocale()
          + notes.getString("greeting") + notes.getObject("name"));
    }
    try { ResourceBundle.getBundle("Absent"); } catch (MissingResourceException e) { p(e + e.getClassName()); }
    try { ResourceBundle.getBundle("notes").getString("k"); } catch (MissingResourceException e) { p(e + e.getKey()); }
    p("title".toUpperCase(new Locale("tr", "")) + "TITLE".toLowerCase(Locale.US) + Locale.US.equals(new Locale("en", "US")));
  }
}

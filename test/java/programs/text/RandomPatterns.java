import java.io.*;
import java.text.*;
import java.util.*;

/** Seeded texts for each parser: what it writes it must read back, and nonsense may only get the documented exception. */
public class RandomPatterns {
  static final Random RANDOM = new Random(11);

  static String text(String alphabet) {
    StringBuffer s = new StringBuffer();
    for (int n = RANDOM.nextInt(9); n > 0; n--) s.append(alphabet.charAt(RANDOM.nextInt(alphabet.length())));
    return s.toString();
  }

  static void check(boolean holds, String input) {
    if (!holds) System.out.println("fails for [" + input + "]");
  }

  static void use(int parser) {
    if (parser == 0) new DecimalFormat(text("#0.,;'%E-a")).format(-12.5);
    if (parser == 1) new SimpleDateFormat(text("yMdEaH'/ q")).parse(text("019 /-MayPM"), new ParsePosition(0));
    if (parser == 2) MessageFormat.format(text("{}01,' "), new Object[] {"a"});
    if (parser == 3) new ChoiceFormat(text("01#<|'a"));
    if (parser == 4) Date.parse(text("1/9:+-() Mayp"));
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    DateFormat dates = new SimpleDateFormat("G yyyy-MM-dd HH:mm:ss.SSS Z");
    dates.setTimeZone(TimeZone.getTimeZone("GMT-3:30"));
    NumberFormat numbers = NumberFormat.getInstance();
    int rounds = 0;
    for (; rounds < 200; rounds++) {
      Properties written = new Properties(), read = new Properties();
      written.put(text("a \\=:#!\t\n\u20acu"), text("a \\=:#!\t\r\u00e9u"));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      written.save(bytes, null);
      read.load(new ByteArrayInputStream(bytes.toByteArray()));
      check(read.equals(written), written.toString());
      long value = RANDOM.nextLong();
      check(numbers.parse(numbers.format(value)).longValue() == value, "" + value);
      check(dates.parse(dates.format(new Date(value >> 16))).getTime() == value >> 16, "" + value);
      for (int parser = 0; parser < 5; parser++) {
        try { use(parser); } catch (IllegalArgumentException refused) { continue; }
      }
    }
    System.out.println(rounds + " rounds");
  }
}

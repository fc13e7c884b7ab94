import java.math.*;
import java.text.*;
import java.util.*;

public class Numbers {
  static void p(Object o) { System.out.println(o); }

  static final double[] VALUES = {0, -0.0, 0.5, 1.5, 2.5, 0.15, 0.25, 0.35, 1.005, -0.004, 0.005, 0.0005, 9.995, 99.9999, -1234.5678, 1e-10,
      123456789012.345, 1e19, Double.NaN, Double.NEGATIVE_INFINITY};
  static final String[] PATTERNS = {"#", "0", "00.00", "#.##", "#.", ".#", ".00", "#.0#", "#,##0.00", "#,##,###", "0,000", "abc", "#;(#)", "#;#",
      "0.00;", "0E0", "0.##E00 m", "##0.##E0", "00.0E0", "#E0", "'#'#", "##.#%", "0\u2030", "\u00a4#,##0.00", "\u00a4\u00a4 0", "+0.0;-0.0", "# o''clock",
      "(###) ###-####", "#.##0", "0#", "#,", "0.0.0", "0E", "#%%", "#.##,#", ";#"};

  static void patterns() {
    for (int i = 0; i < PATTERNS.length; i++) {
      try {
        DecimalFormat f = new DecimalFormat(PATTERNS[i]);
        String line = f.toPattern() + " :";
        for (int k = 0; k < VALUES.length; k++) line += " " + f.format(VALUES[k]);
        p(line + " " + f.format(Long.MIN_VALUE) + " " + f.format(25L) + " " + f.format(new BigDecimal("12345678901234567890.125")));
      } catch (IllegalArgumentException e) { p(e); }
    }
    p(new DecimalFormat("").format(1234567.890123));
    Random r = new Random(3);
    DecimalFormat cents = new DecimalFormat("0.00");
    String line = "";
    for (int i = 0; i < 200; i++) line += cents.format((r.nextInt(2000) * 10 + 5) / 1000.0) + " ";
    p(line);
  }

  static void parse(NumberFormat f) {
    String[] texts = {"12", "-1,234.50x", "1,", ".5", "5.", "-0", "1E3", "1E-2", "1e3", "9223372036854775807", "9223372036854775808", " 1", "+1", "x", "",
        "45%", "$3.10", "($3.10)", "($3", "\u221e", "1.2.3"};
    String line = "";
    for (int i = 0; i < texts.length; i++) {
      ParsePosition at = new ParsePosition(0);
      Number n = f.parse(texts[i], at);
      line += (n instanceof Long ? "L" : "") + n + "@" + at.getIndex() + "/" + at.getErrorIndex() + " ";
    }
    p(line);
  }

  public static void main(String[] args) throws ParseException {
    Locale.setDefault(Locale.US);
    patterns();
    parse(NumberFormat.getInstance()); parse(NumberFormat.getIntegerInstance()); parse(NumberFormat.getPercentInstance());
    parse(NumberFormat.getCurrencyInstance()); parse(new DecimalFormat("0.0")); parse(NumberFormat.getInstance(Locale.GERMANY));
    try { NumberFormat.getInstance().parse("x"); } catch (ParseException e) { p(e + " " + e.getErrorOffset()); }
    StringTokenizer names = new StringTokenizer("en US en GB en CA fr FR fr CA de DE de CH it IT es ES es MX pt BR nl NL sv SE da DK ru RU ja JP zh CN");
    while (names.hasMoreTokens()) {
      Locale l = new Locale(names.nextToken(), names.nextToken());
      p(l + " " + NumberFormat.getInstance(l).format(-1234567.8912) + " " + NumberFormat.getCurrencyInstance(l).format(-1234.5) + " "
          + NumberFormat.getPercentInstance(l).format(0.256) + " " + ((DecimalFormat) NumberFormat.getInstance(l)).toLocalizedPattern());
    }
    DecimalFormat f = new DecimalFormat(), copy = (DecimalFormat) f.clone();
    f.setMinimumFractionDigits(5); f.setMaximumIntegerDigits(4); f.setGroupingSize(2); f.setPositivePrefix("+"); f.setMultiplier(3);
    DecimalFormatSymbols symbols = f.getDecimalFormatSymbols();
    symbols.setDecimalSeparator('_'); symbols.setZeroDigit('a');
    f.setDecimalFormatSymbols(symbols);
    FieldPosition whole = new FieldPosition(NumberFormat.INTEGER_FIELD);
    p(f.format(98765.4321, new StringBuffer("= "), whole) + " " + whole.getBeginIndex() + whole.getEndIndex() + f.toPattern());
    p(f.equals(copy) + " " + copy.equals(new DecimalFormat()) + copy.format(new Integer(1000)) + f.parse("+bc_d"));

    ChoiceFormat c = new ChoiceFormat("-1#below|0#none|1#one|1<'#'many|\u221e#all");
    p(c.format(-5) + c.format(0.5) + c.format(1) + c.format(1.001) + c.format(Double.NaN) + c.parse("one") + " " + c.toPattern());
    Object[] values = {new Integer(1200), "disk", null, new Double(0.5)};
    String[] messages = {"{1} has {0} files, {2} {4}", "it''s '{0}' {0,number,#.0} {3,number,percent} {3,number,currency} {0,number,integer}",
        "{0,choice,0#no files|1#a file|1<{0,number} files on {1}}.", "don't {0}", "{a}", "{0", "{0,what}", "{1,number}"};
    for (int i = 0; i < messages.length; i++) {
      try { p(MessageFormat.format(messages[i], values) + " / " + new MessageFormat(messages[i]).toPattern()); }
      catch (IllegalArgumentException e) { p(e); }
    }
    Object[] read = new MessageFormat("{1} of {0,number}: {2}").parse("one of 1,200: the end");
    p(read[0] + "|" + read[1] + "|" + read[2]);
  }
}

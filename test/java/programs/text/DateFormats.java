import java.text.*;
import java.util.*;

public class DateFormats {
  static void p(Object o) { System.out.println(o); }

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("PST"));
    Date[] dates = {new Date(857376245006L), new Date(867740400000L), new Date(946670399999L)};
    String letters = "GyMdkHmsSEDFwWahKzZ";
    for (int i = 0; i < letters.length(); i++) {
      String one = letters.substring(i, i + 1), two = one + one;
      DateFormat f = new SimpleDateFormat(one + "|" + two + "|" + two + one + "|" + two + two + "'; o''clock'");
      p(f.format(dates[0]) + " " + f.format(dates[1]) + " " + f.format(dates[2]));
    }
    StringTokenizer names = new StringTokenizer("en US en GB en CA fr FR de DE it IT es ES nl NL sv SE ja JP ko KR zh CN xx XX");
    while (names.hasMoreTokens()) {
      Locale l = new Locale(names.nextToken(), names.nextToken());
      for (int style = 0; style < 4; style++) {
        DateFormat f = DateFormat.getDateTimeInstance(style, Math.max(style, 1), l);
        p(f.format(dates[0]) + " " + f.parse(f.format(dates[0]), new ParsePosition(0)));
      }
    }
    String[] cases = {"M/d/yy", "2/30/97", "M/d/yy", "1/2/03", "M/d/yy", "1/2/3", "M/d/yyyy", "1/2/03", "yyyyMMddHHmm", "199702191230", "HHmm", "930",
        "EEE, d MMM yyyy HH:mm:ss z", "wed, 19 FEBRUARY 1997 12:00:00 GMT+01:00", "d MMM yy z", "4 Jul 76 EDT", "d MMM yy z", "4 Jul 76 PST",
        "H:mm Z", "1:00 -0330", "h:mm a", "12:05 AM", "h:mm a", "13:05 pm", "k", "24", "yyyy-MM-dd", "1997-02- 3 and more", "yyyy-MM-dd", "1997/02/03",
        "MMM", "Smarch", "yyyy w E", "1998 1 Mon", "G yyyy", "BC 44", "s.S", "1.5", "EEE M/d/yy", "Mon 2/19/97", "d", ""};
    for (int i = 0; i < cases.length; i += 2) {
      String line = cases[i + 1];
      for (int strict = 0; strict < 2; strict++) {
        SimpleDateFormat f = new SimpleDateFormat(cases[i]);
        f.set2DigitYearStart(new Date(-600000000000L));
        f.setLenient(strict == 0);
        try { line += " = " + f.parse(cases[i + 1]).getTime(); } catch (ParseException e) { line += " ! " + e.getErrorOffset(); }
      }
      p(line);
    }
    try { new SimpleDateFormat("yyyy at"); } catch (IllegalArgumentException e) { p(e); }
    DateFormatSymbols symbols = new DateFormatSymbols();
    symbols.setAmPmStrings(new String[] {"early", "late"});
    SimpleDateFormat f = new SimpleDateFormat("h a zzzz", symbols), copy = (SimpleDateFormat) f.clone();
    f.setTimeZone(TimeZone.getTimeZone("ECT"));
    FieldPosition half = new FieldPosition(DateFormat.AM_PM_FIELD);
    p(f.format(dates[2], new StringBuffer(), half) + " " + half.getBeginIndex() + half.getEndIndex() + copy.format(new Long(0)) + f.equals(copy));
    p(symbols.getMonths().length + symbols.getShortWeekdays()[1] + new SimpleDateFormat().toPattern() + new SimpleDateFormat("d.M.yy", Locale.GERMANY).toLocalizedPattern());
    MessageFormat message = new MessageFormat("{0} {0,date} {0,time,short} {0,date,yyyy, MM}");
    p(message.format(new Object[] {dates[0]}) + message.toPattern());
  }
}

import java.util.*;

public class Calendars {
  static void p(Object o) { System.out.println(o); }

  static String all(Calendar c) {
    StringBuffer s = new StringBuffer();
    for (int f = 0; f < Calendar.FIELD_COUNT; f++) s.append(c.get(f)).append(' ');
    return s.append(c.getTime().getTime()).toString();
  }

  /** Seeded changes to seeded dates, many of them near the ends of months and years. */
  static void changes(String zone, Locale locale) {
    Random r = new Random(zone.hashCode());
    for (int i = 0; i < 150; i++) {
      Calendar c = Calendar.getInstance(TimeZone.getTimeZone(zone), locale);
      c.setTime(new Date(820454400000L + r.nextInt(100000) * 3600000L + r.nextInt(3600000)));
      if (i % 4 == 0) c.set(1996 + r.nextInt(9), r.nextInt(2) * 11, 1 + r.nextInt(2) * 27 + r.nextInt(4));
      String note = c.getTime().toGMTString();
      int field = 1 + r.nextInt(14), amount = r.nextInt(41) - 20, other = 2 + r.nextInt(10);
      if (i % 3 == 0) c.add(field, amount);
      else if (i % 3 == 1) c.roll(field, amount);
      else {
        c.set(field, field == 1 ? 2000 + amount : field == 7 ? 1 + (amount & 3) : amount / 4);
        if (i % 2 == 0) c.set(other, 1);
      }
      p(note + " " + "ars".charAt(i % 3) + field + "," + amount + "," + other + ": " + all(c) + " " + c.getActualMaximum(3 + i % 6));
    }
  }

  static class Inside extends GregorianCalendar {
    String peek() { complete(); return time + " " + fields[YEAR] + " " + isSet[MONTH] + isTimeSet + areFieldsSet + internalGet(DATE); }
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("CST"));
    changes("PST", Locale.US);
    changes("ECT", Locale.GERMANY);
    changes("AET", Locale.UK);
    GregorianCalendar c = new GregorianCalendar(1997, 0, 31, 15, 4);
    c.set(Calendar.HOUR, 2);
    p(all(c));
    c.clear();
    p(c.isSet(Calendar.YEAR) + all(c));
    int[][] sets = {{1, 1999, 3, 10}, {1, 1999, 6, 100}, {2, 5, 7, 3}, {2, 10, 7, 5, 8, -1}, {2, 3, 4, 2}, {9, 1}, {10, 3, 9, 1},
        {0, 0, 1, 44, 2, 2, 5, 15}, {1, 1582, 2, 9, 5, 4}, {1, 1500, 2, 1, 5, 29}, {15, 0, 11, 6}, {2, 6, 15, 3600000, 16, 0}};
    for (int i = 0; i < sets.length; i++) {
      c.clear();
      for (int k = 0; k < sets[i].length; k += 2) c.set(sets[i][k], sets[i][k + 1]);
      p(all(c));
    }
    c = new GregorianCalendar(1997, 3, 5, 2, 30);
    Calendar before = (Calendar) c.clone();
    c.add(Calendar.DATE, 1);
    p(all(c) + c.after(before) + c.before(before) + c.equals(before) + before.equals(before.clone()));
    c.setTimeZone(TimeZone.getTimeZone("JST"));
    c.setFirstDayOfWeek(Calendar.MONDAY);
    p(all(c) + c.isLeapYear(1900) + c.isLeapYear(2000) + c.isLeapYear(1500) + c.getGregorianChange().getTime());
    c.setLenient(false);
    c.set(1997, 1, 29);
    try { c.getTime(); } catch (IllegalArgumentException e) { p("no such day"); }
    for (int f = 0; f < 15; f++) p(c.getMinimum(f) + " " + c.getGreatestMinimum(f) + " " + c.getLeastMaximum(f) + " " + c.getMaximum(f));
    Inside inside = new Inside();
    inside.setTime(new Date(1234567890123L));
    p(inside.peek());
  }
}

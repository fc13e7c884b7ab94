import java.util.*;

public class Dates {
  static void p(Object o) { System.out.println(o); }

  static final long DAY = 86400000L;

  static String parts(Date d) {
    return d + " " + d.getTime() + " " + d.getYear() + "/" + d.getMonth() + "/" + d.getDate() + " " + d.getDay() + " " + d.getHours()
        + ":" + d.getMinutes() + ":" + d.getSeconds() + " " + d.getTimezoneOffset() + " " + d.toGMTString() + " " + d.hashCode();
  }

  static void zones() {
    String[] ids = {"GMT", "UTC", "PST", "CST", "ECT", "EET", "JST", "IST", "AET", "NST", "AST", "HST", "CNT", "CTT", "Europe/London",
        "America/New_York", "GMT+5:30", "GMT-8", "GMT+0130", "Nowhere"};
    for (int i = 0; i < ids.length; i++) {
      TimeZone z = TimeZone.getTimeZone(ids[i]);
      TimeZone.setDefault(z);
      p(z.getID() + " " + z.getRawOffset() + " " + z.useDaylightTime() + " " + z.getOffset(1, 1997, 6, 1, 3, 0) + " "
          + z.inDaylightTime(new Date(867715200000L)) + " " + new Date(852076800000L) + " " + new Date(867715200000L));
    }
    SimpleTimeZone[] own = {
      new SimpleTimeZone(-5 * 3600000, "Own", 3, 1, 1, 7200000, 9, -1, 1, 7200000),
      new SimpleTimeZone(36000000, "South", 9, 8, -1, 7200000, 2, -21, -7, 10800000, 1800000),
      new SimpleTimeZone(3600000, "Dated", 2, 21, 0, 0, 8, 21, 0, 0), new SimpleTimeZone(-8 * 3600000, "PST")};
    for (int i = 0; i < own.length; i++) {
      String changes = "";
      boolean was = false;
      for (long t = 852076800000L; t < 883612800000L; t += DAY) {
        if (own[i].inDaylightTime(new Date(t)) == was) continue;
        long at = t;
        while (own[i].inDaylightTime(new Date(at - 1800000)) != was && at > t - DAY) at -= 1800000;
        changes += " " + new Date(at).toGMTString();
        was = !was;
      }
      TimeZone.setDefault(own[i]);
      p(new Date(867715200000L) + changes + own[i].equals(own[i].clone()));
    }
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    zones();
    TimeZone.setDefault(TimeZone.getTimeZone("PST"));
    Date[] dates = {new Date(0), new Date(-1), new Date(97, 1, 29), new Date(100, 13, -3, 25, 61), new Date(97, 3, 6, 2, 30, 0),
        new Date(97, 9, 26, 1, 30, 0), new Date(-318, 9, 4), new Date(-318, 9, 15), new Date(-900, 1, 29), new Date(8099, 11, 31),
        new Date(Date.UTC(96, 1, 29, 23, 59, 59))};
    for (int i = 0; i < dates.length; i++) p(parts(dates[i]));
    Date d = new Date(854697600123L);
    d.setMonth(1); d.setDate(10);
    p(parts(d));
    d.setHours(-1); d.setMinutes(75); d.setSeconds(3); d.setYear(101);
    p(parts((Date) d.clone()) + d.after(dates[0]) + d.before(new Date(Long.MAX_VALUE)) + d.compareTo(dates[9]) + d.toLocaleString());
    String[] texts = {"Sat, 12 Aug 1995 13:30:00 GMT", "Sat, 12 Aug 1995 13:30:00 GMT+0430", "12/25/96", "Dec 25, 1999 11:59 PM",
        "1 jan 2000 12:00 am EST", "Wed Feb 19 12:00:00 PST 1997", "3 March 1998 (a (nested) note) 4:05 -0500", "1997/03/02 10:20:30",
        "25-Dec-96", "1/2/03", "July 4 1976 UTC-5", "sept 9 99 9:09 edt", "1997-02-19", "Feb 1997", "13:00 pm 1/1/99", "1.2.1997", "", "x"};
    for (int i = 0; i < texts.length; i++) {
      try { p(texts[i] + " = " + new Date(texts[i])); } catch (IllegalArgumentException e) { p(texts[i] + " refused"); }
    }
  }
}

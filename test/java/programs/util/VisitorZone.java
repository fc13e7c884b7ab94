import java.util.*;

public class VisitorZone {
  public static void main(String[] args) {
    Calendar summer = Calendar.getInstance();
    summer.setTime(new Date(867758400000L));
    System.out.println(new Date(852120000000L) + ", " + summer.getTime() + ", " + summer.get(Calendar.HOUR_OF_DAY));
  }
}

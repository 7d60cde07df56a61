package io.forager.routing.internal.model;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Hours from the first midnight as dates and clock times, to the nearest minute. */
public record Dates(LocalDateTime firstMidnight) {
  /** The hours of a day. */
  public static final int DAY = 24;

  private static final int MINUTES_PER_HOUR = 60;
  private static final DateTimeFormatter DAY_NAME =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  /** The day on which an hour falls, counted from 0. A hair before midnight is the next day. */
  public static int dayOf(double hours) {
    return (int) Math.floorDiv(minutes(hours), (long) DAY * MINUTES_PER_HOUR);
  }

  /** The hour at which a day's last minute begins. */
  public static double lastMinuteOf(int day) {
    return DAY * (day + 1.0) - 1.0 / MINUTES_PER_HOUR;
  }

  /** Such as 08:30. */
  public static String clock(double hours) {
    int minute = Math.floorMod(minutes(hours), DAY * MINUTES_PER_HOUR);
    return String.format(
        Locale.ROOT, "%02d:%02d", minute / MINUTES_PER_HOUR, minute % MINUTES_PER_HOUR);
  }

  /** Such as 2027-03-01. */
  public String date(double hours) {
    return firstMidnight.toLocalDate().plusDays(dayOf(hours)).toString();
  }

  /** Such as 2027-03-01 08:30. */
  public String dateAndClock(double hours) {
    return date(hours) + " " + clock(hours);
  }

  /** Such as Mon 1 Mar 2027. */
  public String dayName(double hours) {
    return DAY_NAME.format(firstMidnight.plusDays(dayOf(hours)));
  }

  private static long minutes(double hours) {
    return Math.round(hours * MINUTES_PER_HOUR);
  }
}

package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Numerals;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A flag's time: seconds, or with units as in 5m, 1h30m and 500ms. */
final class TimeSpan {
  private static final Pattern PART =
      Pattern.compile(
          "(\\d*\\.?\\d+) ?(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?) ?");

  private TimeSpan() {}

  static Duration parse(String flag, String text) {
    double seconds = Numerals.plain(text.strip());
    if (Double.isNaN(seconds)) {
      seconds = sumOfParts(flag, text);
    }
    return Duration.ofNanos((long) Math.ceil(Require.positive(flag, seconds) * 1e9));
  }

  private static double sumOfParts(String flag, String text) {
    Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT));
    double seconds = 0;
    do {
      if (!part.lookingAt()) {
        throw new InputException(
            flag + " is " + Words.quote(text) + "; give seconds, or a time such as 5m or 1h30m");
      }
      seconds += Double.parseDouble(part.group(1)) * secondsIn(part.group(2));
      part.region(part.end(), part.regionEnd());
    } while (part.regionStart() < part.regionEnd());
    return seconds;
  }

  private static double secondsIn(String unit) {
    return switch (unit.charAt(0)) {
      case 'h' -> 3600;
      case 'm' -> unit.equals("ms") ? 0.001 : 60;
      default -> 1;
    };
  }
}

package io.forager.networkdesign.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** The units that GMNS's config table gives to length and speed. */
final class GmnsUnits {
  /** Minutes in a length over a speed whose units agree, such as miles and miles per hour. */
  static final double AGREEING = 60;

  private static final Column LENGTH = Column.optional("long_length");
  private static final Column SPEED = Column.optional("speed");
  private static final double MILE = 1609.344;
  private static final Map<String, Double> METRES =
      Map.of(
          "mile",
          MILE,
          "mi",
          MILE,
          "km",
          1000.0,
          "kilometer",
          1000.0,
          "kilometre",
          1000.0,
          "m",
          1.0,
          "meter",
          1.0,
          "metre",
          1.0,
          "ft",
          0.3048,
          "foot",
          0.3048);
  private static final Map<String, Double> METRES_PER_HOUR =
      Map.of("mph", MILE, "kph", 1000.0, "kmh", 1000.0, "kmph", 1000.0, "km/h", 1000.0);

  private GmnsUnits() {}

  /** What turns length over speed into minutes. */
  static double minutesFactor(RawTable config) {
    double[] factor = {AGREEING};
    config
        .sheet(LENGTH, SPEED)
        .requireRows()
        .forEach(
            row -> {
              if (row.has(LENGTH) && row.has(SPEED)) {
                factor[0] =
                    AGREEING * unit(row, LENGTH, METRES) / unit(row, SPEED, METRES_PER_HOUR);
              } else if (row.has(LENGTH) && unit(row, LENGTH, METRES) <= 1) {
                row.fault(LENGTH, "needs a unit of speed beside it; give mph or kph under speed");
              }
            });
    return factor[0];
  }

  private static double unit(Row row, Column column, Map<String, Double> units) {
    Double size =
        units.get(
            row.text(column)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("s$", "")
                .replace("feet", "foot"));
    if (size == null) {
      row.fault(column, "is no known unit; use " + Words.list(new TreeSet<>(units.keySet())));
      return 1;
    }
    return size;
  }
}

package io.forager.core.internal.unit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The words for units, for thousands and millions, and the remarks that are neither. */
final class Vocabulary {
  private static final Map<String, Unit> UNITS = units();
  private static final Map<String, BigDecimal> SCALES = scales();

  /** Words that stand in the brackets of a header and say nothing of its unit. */
  private static final Set<String> REMARKS =
      words(
          "in of a an the avg mean est approx net gross max min opt req new old now all sum excl"
              + " incl vat tax base low high peak real fix var std plan act fte tbd ytd fy npv pv"
              + " utc gmt cet hh mm ss one way ow n no nr abs qty each site stop trip leg lot run"
              + " setup order visit truck link lane item sku both bpr am pm usable east west lon"
              + " long lng lat deg period utm wgs epsg at on by to for last next from used free"
              + " full hard soft dip price prices costs sales capex opex fcst erp sap oee gis gps"
              + " road air list cap");

  /** A unit and its denominator in one word. */
  private static final Map<String, String> RATES =
      Map.ofEntries(
          Map.entry("mph", "mi/h"),
          Map.entry("kph", "km/h"),
          Map.entry("kmh", "km/h"),
          Map.entry("kmph", "km/h"),
          Map.entry("vph", "veh/h"),
          Map.entry("vpd", "veh/day"),
          Map.entry("lph", "l/h"),
          Map.entry("lpd", "l/day"),
          Map.entry("gph", "gal/h"),
          Map.entry("gpd", "gal/day"),
          Map.entry("pa", "/year"),
          Map.entry("hourly", "/h"),
          Map.entry("daily", "/day"),
          Map.entry("weekly", "/week"),
          Map.entry("monthly", "/month"),
          Map.entry("quarterly", "/quarter"),
          Map.entry("yearly", "/year"),
          Map.entry("annual", "/year"),
          Map.entry("per", "/"));

  private Vocabulary() {}

  static Optional<Unit> unit(String word) {
    if (word.equals("ML") || word.equals("Ml")) {
      return Optional.of(Unit.of(Kind.VOLUME, "ML", "1e6"));
    }
    String lower = word.toLowerCase(Locale.ROOT);
    // Short words are symbols, and take no plural: ms is no metres.
    boolean plural = lower.length() > 2 && lower.endsWith("s");
    return Optional.ofNullable(UNITS.get(lower))
        .or(() -> Optional.ofNullable(plural ? UNITS.get(singular(lower)) : null));
  }

  static Optional<BigDecimal> scale(String word) {
    return Optional.ofNullable(SCALES.get(word.toLowerCase(Locale.ROOT)));
  }

  static boolean isRemark(String word) {
    return REMARKS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** The word with a slash where it stands for a rate, or else as it is. */
  static String spelledOut(String word) {
    return RATES.getOrDefault(word.toLowerCase(Locale.ROOT), word);
  }

  static String singular(String word) {
    return word.replaceFirst("(?<=x|ch)es$|(?<=..)s$", "");
  }

  private static Map<String, Unit> units() {
    Map<String, Unit> units = new HashMap<>();
    add(units, Unit.of(Kind.TIME, "ms", "0.001"), "millisecond");
    add(units, Unit.SECOND, "sec second");
    add(units, Unit.MINUTE, "minute minuten");
    add(units, Unit.HOUR, "hr hour stunden heure");
    add(units, Unit.DAY, "d tag tage jour");
    add(units, Unit.WEEK, "w wk woche");
    add(units, Unit.MONTH, "mo mth monat");
    add(units, Unit.QUARTER, "qtr");
    add(units, Unit.YEAR, "y yr annum jahr");
    add(units, Unit.of(Kind.LENGTH, "cm", "0.01"), "centimetre centimeter");
    add(units, Unit.of(Kind.LENGTH, "m", "1"), "metre meter");
    add(units, Unit.KILOMETRE, "kilometre kilometer");
    add(units, Unit.of(Kind.LENGTH, "ft", "0.3048"), "foot feet");
    add(units, Unit.of(Kind.LENGTH, "yd", "0.9144"), "yard");
    add(units, Unit.MILE, "mile");
    add(units, Unit.of(Kind.LENGTH, "nmi", "1852"), "");
    addAmounts(units);
    add(units, Unit.PERCENT, "percent pct percentage");
    add(units, Unit.PIECE, "unit piece pc pcs ea stk count people person veh vehicle pcu pce car");
    add(units, Unit.of(Kind.MONEY, "$", "1"), "dollar");
    add(units, Unit.of(Kind.MONEY, "EUR", "1"), "\u20AC euro");
    add(units, Unit.of(Kind.MONEY, "GBP", "1"), "\u00A3");
    add(units, Unit.of(Kind.MONEY, "INR", "1"), "\u20B9 rupee");
    add(units, Unit.of(Kind.MONEY, "\u00A5", "1"), "jpy cny rmb yen yuan");
    for (String code :
        words("USD CAD AUD NZD SGD HKD CHF SEK NOK DKK PLN CZK HUF BRL MXN ZAR KRW")) {
      add(units, Unit.of(Kind.MONEY, code, "1"), "");
    }
    for (String name :
        words(
            "pallet case box carton crate drum bag sack container teu Nm3 Sm3 scf m2 km2 ft2 yd2"
                + " mi2")) {
      add(units, Unit.of(Kind.PACKAGE, name, "1"), "");
    }
    return Map.copyOf(units);
  }

  private static void addAmounts(Map<String, Unit> units) {
    add(units, Unit.of(Kind.VOLUME, "ml", "0.001"), "millilitre milliliter");
    add(units, Unit.of(Kind.VOLUME, "l", "1"), "ltr lt litre liter");
    add(units, Unit.of(Kind.VOLUME, "hl", "100"), "hectolitre hectoliter");
    add(units, Unit.of(Kind.VOLUME, "m3", "1000"), "cbm kl kilolitre kiloliter");
    add(units, Unit.of(Kind.VOLUME, "ft3", "28.316846592"), "");
    add(units, Unit.of(Kind.VOLUME, "yd3", "764.554857984"), "");
    add(units, Unit.of(Kind.VOLUME, "US gal", "3.785411784"), "gal gallon usgal usgallon");
    add(units, Unit.of(Kind.VOLUME, "imp gal", "4.54609"), "impgal impgallon ukgal ukgallon");
    add(units, Unit.of(Kind.VOLUME, "bbl", "158.987294928"), "barrel");
    add(units, Unit.of(Kind.MASS, "g", "0.001"), "gram");
    add(units, Unit.of(Kind.MASS, "kg", "1"), "kilo kilogram");
    add(units, Unit.of(Kind.MASS, "t", "1000"), "tonne ton mt metricton metrictonne");
    add(units, Unit.of(Kind.MASS, "short ton", "907.18474"), "shortton uston");
    add(units, Unit.of(Kind.MASS, "long ton", "1016.0469088"), "longton ukton impton");
    add(units, Unit.of(Kind.MASS, "kt", "1e6"), "kilotonne");
    add(units, Unit.of(Kind.MASS, "lb", "0.45359237"), "");
    add(units, Unit.of(Kind.ENERGY, "kWh", "1000"), "");
    add(units, Unit.of(Kind.ENERGY, "MWh", "1e6"), "");
  }

  private static void add(Map<String, Unit> units, Unit unit, String spellings) {
    units.put(unit.name().toLowerCase(Locale.ROOT), unit);
    words(spellings).forEach(word -> units.put(word, unit));
  }

  private static Map<String, BigDecimal> scales() {
    Map<String, BigDecimal> scales = new HashMap<>();
    Map.of(
            "k thousand thousands tsd 000 000s 1000s", 3,
            "lakh lakhs", 5,
            "m mm mn mio mln mil million millions", 6,
            "crore crores", 7,
            "b bn mrd billion billions", 9)
        .forEach(
            (spellings, power) ->
                words(spellings).forEach(word -> scales.put(word, BigDecimal.TEN.pow(power))));
    return Map.copyOf(scales);
  }

  private static Set<String> words(String text) {
    return text.isEmpty() ? Set.of() : Set.of(text.split(" "));
  }
}

package io.forager.cli.internal.report;

import io.forager.core.internal.check.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result as a person reads it: the decision in a sentence, then its key figures. */
public final class Story {
  private final String headline;
  private final Map<String, String> figures = new LinkedHashMap<>();

  /** Starts from the decision, such as "Open 5 of 100 sites: 7, 13, 65, 91, 99." */
  public Story(String headline) {
    this.headline = headline;
  }

  /** Adds a figure in words. */
  public Story figure(String label, String value) {
    figures.put(label, value);
    return this;
  }

  /** Adds a number, shown to seven digits or as a whole number. */
  public Story figure(String label, double value) {
    return figure(label, number(value));
  }

  /** A number as summaries show it. */
  public static String number(double value) {
    return Words.number(
        value, Math.abs(value) < 1e7 ? 7 : (int) Math.min(17, Math.log10(Math.abs(value)) + 1));
  }

  /** A fraction as a percentage. */
  public static String percent(double fraction) {
    return Words.number(100 * fraction, 3) + "%";
  }

  /** The decision in a sentence. */
  public String headline() {
    return headline;
  }

  /** The key figures, in order. */
  public Map<String, String> figures() {
    return Collections.unmodifiableMap(figures);
  }
}

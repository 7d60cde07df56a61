package io.forager.fuzzy;

import io.forager.core.internal.text.TextFile;
import java.util.Map;

/** The built-in example. */
public final class FuzzyExamples {
  private FuzzyExamples() {}

  /**
   * The nine rules by which Nosoohi and Shetab-Boushehri (IJIEPR 22(2), 2011) rate a transport
   * project on traffic. The terms are reconstructed from the paper's tables.
   */
  public static FuzzySystem paper() {
    return FuzzyFiles.parse("traffic.fcl", text("traffic.fcl"));
  }

  /** That system and a table of inputs, as files to edit, by file name. */
  public static Map<String, String> files() {
    return Map.of("traffic.fcl", text("traffic.fcl"), "inputs.csv", text("inputs.csv"));
  }

  private static String text(String name) {
    return TextFile.resource(FuzzyExamples.class, name).text();
  }
}

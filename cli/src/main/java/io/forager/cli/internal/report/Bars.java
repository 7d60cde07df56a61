package io.forager.cli.internal.report;

import java.util.Arrays;
import java.util.List;

/** Bars over named categories, with a value per category in each series. */
public final class Bars extends Chart {
  private long bars;

  /** An empty bar chart. */
  public Bars(String title, String horizontal, String vertical, List<String> categories) {
    super("bars", title, horizontal, vertical);
    set("categories", categories);
  }

  /** Adds bars on top of the stacked ones so far. */
  public Bars stacked(String name, double... values) {
    return add("stacked", name, values);
  }

  /** Adds bars beside the others. */
  public Bars beside(String name, double... values) {
    return add("beside", name, values);
  }

  /** Adds a dashed limit, such as a capacity. */
  public Bars limit(String name, double... values) {
    addSeries("limit", name, values);
    return this;
  }

  @Override
  boolean isWorthDrawing() {
    return bars > 1;
  }

  private Bars add(String style, String name, double... values) {
    if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0)) {
      bars += values.length;
    }
    addSeries(style, name, values);
    return this;
  }
}

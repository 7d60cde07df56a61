package io.forager.cli.internal.report;

import java.util.List;

/** Bars over named categories, with a value per category in each series. */
public final class Bars extends Chart {
  /** An empty bar chart. */
  public Bars(String title, String horizontal, String vertical, List<String> categories) {
    super("bars", title, horizontal, vertical);
    set("categories", categories);
  }

  /** Adds bars on top of the stacked ones so far. */
  public Bars stacked(String name, double... values) {
    addSeries("stacked", name, values);
    return this;
  }

  /** Adds bars beside the others. */
  public Bars beside(String name, double... values) {
    addSeries("beside", name, values);
    return this;
  }

  /** Adds a dashed limit, such as a capacity. */
  public Bars limit(String name, double... values) {
    addSeries("limit", name, values);
    return this;
  }
}

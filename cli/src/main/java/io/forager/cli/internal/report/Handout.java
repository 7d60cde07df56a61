package io.forager.cli.internal.report;

import io.forager.core.table.Table;

/** A table for one person, such as a driver, that is printed on a page of its own. */
public final class Handout extends Chart {
  /** A page with all of a table's rows. A rule is drawn wherever its first column changes. */
  public Handout(String title, Table table) {
    super("handout", title, "", "");
    set("columns", table.columns());
    set("rows", table.rows());
  }

  /** Puts it among the pictures, and not on a page of its own. */
  public Handout amongPictures() {
    set("amongPictures", true);
    return this;
  }
}

package io.forager.lotsizing.internal.model;

import io.forager.core.internal.check.Require;
import java.util.List;

/** The periods of a problem: numbered from 1, or labelled as the user's tables have them. */
public record Periods(int count, List<String> labels) {
  /** More than three years of days. */
  public static final int MOST = 1200;

  /** Periods that are only numbered. */
  public static Periods numbered(int count) {
    return new Periods((int) Require.between("the number of periods", count, 1, MOST), List.of());
  }

  /** A period as tables show it: its label, or its number. */
  public Object cell(int period) {
    return labels.isEmpty() ? Integer.valueOf(period + 1) : labels.get(period);
  }

  /** The index of a period that the user counts from 1. */
  public int index(int number) {
    return (int) Require.between("the period", number, 1, count) - 1;
  }
}

package io.forager.routing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What has been said so far of one site, truck or driver, or of the whole problem. Each value is
 * checked as it is set.
 */
public final class Particulars {
  private static final double LARGEST = 1e12;

  /** As messages name it, such as " of truck 'T1'". */
  private final String owner;

  private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
  private final Map<Stretches, NavigableMap<Double, Double>> stretches =
      new EnumMap<>(Stretches.class);

  /** The rate of use from each time on. */
  final NavigableMap<Double, Double> use = new TreeMap<>();

  /** The trucks that a site admits or a driver may drive; all, while it is empty. */
  final BitSet trucks = new BitSet();

  /** A number that can be set, with its default. NaN is none. */
  public enum Figure {
    START("start", 0),
    HORIZON("horizon", Double.NaN),
    SPEED("speed", Double.NaN),
    RELOAD_TIME("reload time", 0),
    LOSS_WEIGHT("loss weight", 10),
    TIME_STEP("time step", 0),
    QUANTITY_STEP("quantity step", 0),
    STOCK_PERIOD("period", 0),
    FINAL_COVER("final cover", 0),
    CHANGE_COST("change cost", Double.NaN),
    TANK("tank", Double.NaN),
    STOCK("stock", 0),
    SAFETY_STOCK("safety stock", 0),
    FINAL_STOCK("final stock", 0),
    MINIMUM_DROP("minimum drop", 0),
    SERVICE_TIME("service time", 0),
    SERVICE_TIME_PER_UNIT("service time per unit", 0),
    STOP_COST("stop cost", 0),
    LOADING_TIME("loading time", Double.NaN),
    CAPACITY("capacity", Double.NaN),
    FIXED_COST("fixed cost", 0),
    DISTANCE_COST("distance cost", 1),
    FREE_AT("time", 0),
    LOAD("load", Double.NaN),
    LONGEST_DRIVING("longest driving time", Double.POSITIVE_INFINITY),
    REST("rest", 0),
    HOURLY_COST("hourly cost", 0);

    private final String words;
    private final double fallback;

    Figure(String words, double fallback) {
      this.words = words;
      this.fallback = fallback;
    }

    private double checked(String name, double value) {
      return switch (this) {
        case SPEED, CAPACITY -> Require.positive(name, value);
        case LOAD -> Require.nonNegative(name, value);
        case HORIZON, LONGEST_DRIVING -> amount(name, Require.positive(name, value));
        default -> amount(name, value);
      };
    }
  }

  /** A kind of stretches of time. */
  public enum Stretches {
    OPENING_HOURS("opening hours"),
    SHIFTS("working hours"),
    /** These may not overlap. */
    DRIVER_SHIFTS("working hours"),
    BREAKS("breaks");

    private final String words;

    Stretches(String words) {
      this.words = words;
    }
  }

  Particulars(String owner) {
    this.owner = owner;
  }

  /** Sets a figure. */
  public Particulars set(Figure figure, double value) {
    figures.put(figure, figure.checked("the " + figure.words + owner, value));
    return this;
  }

  /** Adds a stretch. */
  public void add(Stretches kind, double from, double to) {
    double end = get(kind).getOrDefault(from, to);
    if (kind == Stretches.DRIVER_SHIFTS && Math.abs(end - to) > 0) {
      throw new InputException(
          "two shifts%s start at %s, and end at %s and %s; give only one of them"
              .formatted(owner, Words.number(from), Words.number(end), Words.number(to)));
    }
    addStretch(stretches(kind), "the " + kind.words + owner, from, to);
  }

  /** Sets the rate of use from a time on. */
  public void setUse(double from, double rate) {
    use.put(amount("the time of a change in use", from), amount("the use" + owner, rate));
  }

  double get(Figure figure) {
    return figures.getOrDefault(figure, figure.fallback);
  }

  boolean has(Figure figure) {
    return figures.containsKey(figure);
  }

  /** Each stretch's end by its start. */
  NavigableMap<Double, Double> get(Stretches kind) {
    return stretches.getOrDefault(kind, new TreeMap<>());
  }

  Particulars copy() {
    return new Particulars(owner).copyFrom(this);
  }

  Particulars copyFrom(Particulars other) {
    figures.putAll(other.figures);
    other.stretches.forEach((kind, given) -> stretches(kind).putAll(given));
    use.putAll(other.use);
    trucks.or(other.trucks);
    return this;
  }

  private static void addStretch(
      Map<Double, Double> stretches, String name, double from, double to) {
    if (!(to >= amount("the start of " + name, from))) {
      throw new InputException(
          name
              + " end at "
              + Words.number(to)
              + ", before they start at "
              + Words.number(from)
              + "; count on past midnight, as in 22 to 30");
    }
    stretches.merge(from, to, Math::max);
  }

  /** Adding 0 turns -0 into 0, which sorted maps tell apart. */
  static double amount(String name, double value) {
    return Require.between(name, Require.nonNegative(name, value), 0, LARGEST) + 0.0;
  }

  private NavigableMap<Double, Double> stretches(Stretches kind) {
    return stretches.computeIfAbsent(kind, unused -> new TreeMap<>());
  }
}

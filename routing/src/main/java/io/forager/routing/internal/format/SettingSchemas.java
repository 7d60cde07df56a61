package io.forager.routing.internal.format;

import static io.forager.core.internal.unit.Quantity.AMOUNT;
import static io.forager.core.internal.unit.Quantity.LENGTH;
import static io.forager.core.internal.unit.Quantity.MONEY;
import static io.forager.core.internal.unit.Quantity.TIME;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import java.util.List;

/** The rows of the table {@code settings}, for both routing problems. */
final class SettingSchemas {
  static final Column START =
      Column.moment("start")
          .measuring(TIME.per())
          .help("When the stocks were read. If it is a date, other times may be dates too.");
  static final Column DAYS =
      Column.number("days", TIME).help("The number of days. It makes the problem one by day.");
  static final Column HORIZON =
      Column.moment("horizon")
          .measuring(TIME.per())
          .help("In continuous time: when the plan ends.");
  static final Column SPEED =
      Column.number("speed", LENGTH.per(TIME))
          .help("In continuous time: it gives the travel times, unless a table does.");
  static final Column RELOAD_TIME =
      Column.number("reload time", TIME)
          .absentMeans(0)
          .help("In continuous time: a loading, at the depot or at a source without its own time.");
  static final Column SHORTAGE =
      Column.word("shortage", "lost", "backlog")
          .help("In continuous time: what becomes of use from a dry tank.");
  static final Column GOAL =
      Column.word("goal", "cost", "cost-per-unit", "fleet", "ratio", "paper-fitness")
          .help("In continuous time: what to optimise.");
  static final Column LOSS_WEIGHT =
      Column.number("loss weight").help("In continuous time: the M of the paper's fitness.");
  static final Column TIME_STEP =
      Column.number("time step", TIME)
          .absentMeans(0)
          .help("In continuous time: stops begin at multiples of it, such as `1 min`.");
  static final Column QUANTITY_STEP =
      Column.number("quantity step", AMOUNT)
          .absentMeans(0)
          .help("In continuous time: deliveries are multiples of it.");
  static final Column FINAL_COVER =
      Column.number("final cover", TIME)
          .absentMeans(0)
          .help("In continuous time: how long after the horizon each tank should stay safe.");
  static final Column CHANGE_COST =
      Column.number("change cost", MONEY)
          .help("In continuous time: the price of each change to the plan given as `--start`.");

  static final TableSchema TIMED_SETTINGS =
      TableSchema.settings(
              "settings",
              START,
              HORIZON,
              SPEED,
              RELOAD_TIME,
              SHORTAGE,
              GOAL,
              LOSS_WEIGHT,
              TIME_STEP,
              QUANTITY_STEP,
              FINAL_COVER,
              CHANGE_COST)
          .or("parameters");
  static final TableSchema DAILY_SETTINGS =
      TableSchema.settings("settings", START, DAYS).or("parameters");
  static final TableSchema SETTINGS =
      TIMED_SETTINGS.and(List.of(DAYS)).help("The span and the rules of the plan.");

  private SettingSchemas() {}
}

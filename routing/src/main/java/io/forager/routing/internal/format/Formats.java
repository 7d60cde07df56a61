package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.InstanceBuilder;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import java.nio.file.Path;
import java.util.List;

/** The formats of both problems. */
public final class Formats {
  private static final String WHAT = "a routing problem";
  private static final Format<InstanceBuilder> TABLES =
      new Format<>(
          "tables",
          "a folder or workbook with settings, depot, customers and trucks",
          Input::isBook,
          input ->
              hasDays(input) ? DailyTables.read(input.book()) : TimedTables.read(input.book()));
  private static final Format<InstanceBuilder> DIMACS =
      new Format<>(
          "dimacs",
          "the challenge's files",
          input -> Dimacs.fits(input.text()),
          input -> Dimacs.read(input.text()));
  private static final List<Format<InstanceBuilder>> ALL =
      List.of(
          TABLES,
          DIMACS,
          new Format<>(
              "cirp", "it starts with INSTANCE:", input -> Cirp.fits(input.text()), Cirp::read),
          new Format<>(
              "roadef",
              "the XML of the 2016 challenge",
              input -> Roadef.fits(input.text()),
              Roadef::read));

  private Formats() {}

  /** Whether a path holds a problem by day. */
  public static boolean isDaily(Path path, ReadOptions options) {
    Input input = Input.open(path, Receipt.of(options).scratch());
    return (input.isBook() || options.format().isPresent() || DIMACS.fits().test(input))
        && isDaily(input);
  }

  /** Reads a problem in continuous time. */
  public static TimedInstanceBuilder readTimed(Path path, ReadOptions options) {
    Input input = Input.open(path, Receipt.of(options));
    if (isDaily(input)) {
      throw new InputException(path + " is planned by day; read it with DailyRoutingFiles");
    }
    return (TimedInstanceBuilder) read(input);
  }

  /** Reads a problem by day. */
  public static DailyInstanceBuilder readDaily(Path path, ReadOptions options) {
    Input input = Input.open(path, Receipt.of(options));
    if (!isDaily(input)) {
      throw new InputException(
          path
              + " gives no number of days, so it is in continuous time; read it with RoutingFiles");
    }
    return (DailyInstanceBuilder) read(input);
  }

  private static boolean isDaily(Input input) {
    Format<InstanceBuilder> format = input.format(WHAT, ALL);
    return format.equals(DIMACS) || (format.equals(TABLES) && hasDays(input));
  }

  private static boolean hasDays(Input input) {
    return input
        .book()
        .table(SettingSchemas.SETTINGS)
        .peek(SettingSchemas.SETTINGS)
        .has(SettingSchemas.DAYS);
  }

  private static InstanceBuilder read(Input input) {
    if (input.receipt().options().roads().isPresent() && !input.isBook()) {
      throw new InputException(
          input.name() + " lies on no map, so --roads cannot be used; leave it out");
    }
    InstanceBuilder builder = input.read(WHAT, ALL);
    builder.close(input.receipt());
    return builder;
  }
}

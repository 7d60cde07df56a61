package io.forager.routing;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.random.SplitMix;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.Table;
import io.forager.routing.internal.format.TimedTables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Problems in continuous time that need no files. */
public final class RoutingExamples {
  private static final int PAPER_CUSTOMERS = 30;
  private static final int PAPER_TRUCKS = 10;

  private RoutingExamples() {}

  /** The built-in example: 30 customers and 10 trucks from the paper's generator. */
  public static RoutingProblem paper() {
    return generated(PAPER_CUSTOMERS, PAPER_TRUCKS, 1).build();
  }

  /** A problem from the paper's generator, with its backlog and its fitness as the goal. */
  public static RoutingProblem.Builder generated(int customers, int trucks, long seed) {
    List<TextFile> tables =
        paperTables(customers, trucks, seed).entrySet().stream()
            .map(file -> TextFile.of(file.getKey(), file.getValue()))
            .toList();
    return new RoutingProblem.Builder(
        TimedTables.read(Book.of("the example", tables, Receipt.none())));
  }

  /**
   * Seven days in a square of 100 km, with day shifts, opening hours, service times, safety stocks
   * and final stocks. A truck serves about 30 customers.
   */
  public static RoutingProblem.Builder week(int customers, int trucks, long seed) {
    RandomGenerator random = new SplitMix(seed);
    RoutingProblem.Builder builder =
        RoutingProblem.builder()
            .horizon(7 * 24)
            .speed(50)
            .reloadTime(0.5)
            .depot("depot", 0, 0)
            .trucks(trucks, 30_000);
    for (int number = 1; number <= customers; number++) {
      String id = "C" + number;
      double tank = 1000 * random.nextInt(4, 13);
      builder
          .customer(id, random.nextDouble(-50, 50), random.nextDouble(-50, 50))
          .tank(id, tank, tank * random.nextDouble(0.4, 0.9))
          .use(id, tank / random.nextDouble(72, 168))
          .safetyStock(id, tank / 10)
          .finalStock(id, tank * 0.3)
          .serviceTime(id, 0.2, 1 / 30_000.0)
          .minimumDrop(id, 500);
      for (int day = 0; day < 7; day++) {
        builder.openingHours(id, 24 * day + 7, 24 * day + 18);
      }
    }
    for (int shift = 0; shift < 7 * trucks; shift++) {
      builder.shift(Integer.toString(1 + shift / 7), 24 * (shift % 7) + 6, 24 * (shift % 7) + 18);
    }
    return builder;
  }

  /**
   * Days of heating oil from a Monday, in a square of 100 km, judged by the cost per litre and
   * planned to the minute and to 10 litres. Tanks must last two days beyond it. Two terminals lie
   * apart from the garage. Each truck has a driver who works six days a week, with a lunch break;
   * every third truck is a small one, which alone may enter some sites. A truck serves about 25
   * customers.
   */
  public static RoutingProblem.Builder heatingOil(int customers, int trucks, int days, long seed) {
    return HeatingOil.problem(customers, trucks, days, seed);
  }

  /** {@link #paper} as tables to edit, by file name. */
  public static Map<String, String> files() {
    return paperTables(PAPER_CUSTOMERS, PAPER_TRUCKS, 1);
  }

  private static Map<String, String> paperTables(int customerCount, int truckCount, long seed) {
    RandomGenerator random = new SplitMix(seed);
    Table.Builder customers =
        Table.builder("customers", "customer", "x", "y", "tank", "stock", "use");
    Table.Builder use = Table.builder("use", "customer", "from", "use");
    for (int number = 1; number <= customerCount; number++) {
      double tank = draw(random, 12.5, 25);
      customers.row(
          "C" + number,
          draw(random, -50, 50),
          draw(random, -50, 50),
          tank,
          draw(random, 0, tank / 2),
          0);
      use.row("C" + number, 1, draw(random, tank / 4, tank / 2));
    }
    Table.Builder trucks = Table.builder("trucks", "truck", "capacity");
    for (int number = 1; number <= truckCount; number++) {
      trucks.row(Integer.toString(number), 50);
    }
    Table.Builder settings =
        Table.builder("settings", "setting", "value")
            .row("horizon", 7)
            .row("speed", 80)
            .row("shortage", "backlog")
            .row("goal", "paper-fitness");
    Table.Builder depot = Table.builder("depot", "depot", "x", "y").row("depot", 0, 0);
    Map<String, String> files = new LinkedHashMap<>();
    Stream.of(settings, depot, customers, use, trucks)
        .map(Table.Builder::build)
        .forEach(table -> files.put(table.name() + ".csv", table.toCsv()));
    return Collections.unmodifiableMap(files);
  }

  /** Two decimals keep the tables easy to edit. */
  private static double draw(RandomGenerator random, double least, double most) {
    return Math.round(100 * random.nextDouble(least, most)) / 100.0;
  }
}

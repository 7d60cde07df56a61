package io.forager.routing;

import io.forager.core.internal.check.Require;
import io.forager.core.internal.random.SplitMix;
import io.forager.routing.internal.model.Dates;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws the problems of {@link RoutingExamples#heatingOil}, in hours, kilometres and litres. */
final class HeatingOil {
  private static final LocalDate MONDAY = LocalDate.of(2027, Month.MARCH, 1);
  private static final double HALF_SIDE = 50;

  /** One truck in so many is small, and one customer in so many admits only those. */
  private static final int SMALL_TRUCKS = 3;

  private static final int NARROW_LANES = 12;

  /** One customer in so many is a business, open on weekdays only. */
  private static final int BUSINESSES = 4;

  private final RoutingProblem.Builder builder = RoutingProblem.builder();
  private final List<String> smallTrucks = new ArrayList<>();
  private final RandomGenerator random;
  private final int days;

  private HeatingOil(int days, long seed) {
    this.days = Require.atLeast("the number of days", days, 1);
    random = new SplitMix(seed);
  }

  static RoutingProblem.Builder problem(int customers, int trucks, int days, long seed) {
    HeatingOil oil = new HeatingOil(days, seed);
    oil.builder
        .firstDay(MONDAY)
        .horizon((double) Dates.DAY * days)
        .goal(Goal.COST_PER_UNIT)
        .finalCover(2.0 * Dates.DAY)
        .timeStep(1 / 60.0)
        .quantityStep(10)
        .speed(50)
        .depot("Garage", 0, 0)
        .source("North terminal", 10, 15)
        .loadingTime("North terminal", 0.5)
        .source("South terminal", -20, -30)
        .loadingTime("South terminal", 0.75);
    IntStream.rangeClosed(1, trucks).forEach(oil::addTruckAndDriver);
    IntStream.rangeClosed(1, customers).forEach(oil::addCustomer);
    return oil.builder;
  }

  private void addTruckAndDriver(int number) {
    String truck = "T" + number;
    String driver = "D" + number;
    boolean small = number % SMALL_TRUCKS == 2;
    if (small) {
      smallTrucks.add(truck);
    }
    builder
        .truck(truck, small ? 12_000 : 24_000)
        .distanceCost(truck, small ? 0.8 : 1.1)
        .driver(driver)
        .assign(driver, truck)
        .longestDriving(driver, 9)
        .rest(driver, 11)
        .hourlyCost(driver, 30);
    midnights(DayOfWeek.SATURDAY)
        .forEach(
            midnight ->
                builder
                    .driverShift(driver, midnight + 6, midnight + 18)
                    .driverBreak(driver, midnight + 12, midnight + 12.75));
  }

  private void addCustomer(int number) {
    String id = "C" + number;
    double tank = 1000 * random.nextInt(3, 16);
    builder
        .customer(
            id, random.nextDouble(-HALF_SIDE, HALF_SIDE), random.nextDouble(-HALF_SIDE, HALF_SIDE))
        .tank(id, tank, Math.rint(tank * random.nextDouble(0.4, 0.95)))
        .use(id, tank / (Dates.DAY * random.nextDouble(7, 21)))
        .safetyStock(id, tank * 0.15)
        .minimumDrop(id, 500)
        .serviceTime(id, 0.2, 1 / 24_000.0)
        .stopCost(id, 5);
    if (number % NARROW_LANES == 0) {
      smallTrucks.forEach(truck -> builder.admit(id, truck));
    }
    if (number % BUSINESSES == 1) {
      midnights(DayOfWeek.FRIDAY)
          .forEach(midnight -> builder.openingHours(id, midnight + 8, midnight + 16));
    }
  }

  /** The hours at which the days from Monday to this one begin, in every week. */
  private DoubleStream midnights(DayOfWeek last) {
    return IntStream.range(0, days)
        .filter(day -> MONDAY.plusDays(day).getDayOfWeek().compareTo(last) <= 0)
        .mapToDouble(day -> (double) Dates.DAY * day);
  }
}

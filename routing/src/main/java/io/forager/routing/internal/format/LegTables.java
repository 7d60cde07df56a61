package io.forager.routing.internal.format;

import static io.forager.routing.internal.format.LegSchemas.DESTINATION;
import static io.forager.routing.internal.format.LegSchemas.DISTANCE;
import static io.forager.routing.internal.format.LegSchemas.DISTANCES;
import static io.forager.routing.internal.format.LegSchemas.LEG_TIME;
import static io.forager.routing.internal.format.LegSchemas.ORIGIN;

import io.forager.core.InputException;
import io.forager.core.geo.Legs;
import io.forager.core.geo.Place;
import io.forager.core.geo.Roads;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Placed;
import io.forager.core.internal.input.RouterOrder;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.routing.internal.model.GeographyBuilder;
import io.forager.routing.internal.model.LegMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Distances and travel times, each as a matrix or with a row per leg. */
final class LegTables {
  private static final double MINUTES_PER_HOUR = 60;

  private final Book book;
  private final GeographyBuilder geography;
  private final boolean daily;
  private final Optional<Sheet> distances;

  /** On the globe lengths are kilometres, unless a table gives its own in miles or in no unit. */
  LegTables(Book book, GeographyBuilder geography, boolean daily) {
    this.book = book;
    this.geography = geography;
    this.daily = daily;
    distances = book.find(Schemas.of(DISTANCES, daily)).map(Sheet::requireRows);
    Optional<Unit> stated = distances.flatMap(sheet -> sheet.statedUnit(DISTANCE));
    if (geography.measure == Points.Measure.GREAT_CIRCLE
        && (distances.isEmpty() || stated.filter(unit -> !unit.equals(Unit.MILE)).isPresent())) {
      book.receipt().units().fix(Quantity.LENGTH, Unit.KILOMETRE);
    }
  }

  /** Reads the legs of a plan that lasts so long, which tells whether bare times can be hours. */
  void read(double span) {
    Optional<Roads> roads = book.receipt().options().roads();
    if (roads.isPresent()) {
      takeFrom(roads.get());
      return;
    }
    distances.ifPresent(sheet -> read(sheet, DISTANCE, geography.distances, 1));
    if (daily) {
      book.leaveOut(
          "a plan by day has no travel times", LegSchemas.TIMES.names().toArray(String[]::new));
      return;
    }
    distances.filter(sheet -> sheet.has(LEG_TIME)).ifPresent(sheet -> readTimes(sheet, span));
    book.find(LegSchemas.TIMES).ifPresent(sheet -> readTimes(sheet.requireRows(), span));
  }

  private void takeFrom(Roads roads) {
    if (distances.isPresent() || book.has(LegSchemas.TIMES)) {
      throw new InputException(
          book.name()
              + " has distances or times of its own, and --roads gives others; leave the flag out,"
              + " or those tables with --ignore");
    }
    List<Place> places = Placed.all(geography.ids.list(), geography::place);
    Legs legs = roads.between(places, places);
    book.receipt().doubtEach(legs.warnings());
    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < places.size(); to++) {
        String origin = places.get(from).id();
        String destination = places.get(to).id();
        if (Double.isInfinite(legs.minutes(from, to))) {
          throw new InputException(
              "no road leads from %s to %s; correct the position, or take the site out"
                  .formatted(places.get(from), places.get(to)));
        }
        geography.setLeg(geography.distances, origin, destination, legs.kilometres(from, to));
        if (!daily) {
          geography.setLeg(
              geography.times, origin, destination, legs.minutes(from, to) / MINUTES_PER_HOUR);
        }
      }
    }
  }

  private void readTimes(Sheet sheet, double span) {
    boolean isOfR5 =
        Names.same(sheet.title(ORIGIN), "from_id")
            && Names.key(sheet.title(LEG_TIME)).startsWith("traveltime");
    if (isOfR5 && sheet.statedUnit(LEG_TIME).isEmpty()) {
      sheet.receipt().assumed(sheet.name(), "", "the times are minutes, as r5 gives them");
      read(sheet, LEG_TIME, geography.times, MINUTES_PER_HOUR);
      return;
    }
    double longest = read(sheet, LEG_TIME, geography.times, 1);
    if (longest > Math.min(span, Clock.DAY) && sheet.statedUnit(LEG_TIME).isEmpty()) {
      sheet.doubt(
          "the times are taken as hours, so a leg takes " + Words.number(longest) + " of them",
          "write (min) or (s) in the header or the corner if they are not");
    }
  }

  /** Reads legs, of whose figures so many make one of the problem's, and returns the longest. */
  private double read(Sheet sheet, Column value, LegMatrix matrix, double perUnit) {
    List<String> ids = geography.ids.list();
    UnaryOperator<String> origin = RouterOrder.naming(sheet, ORIGIN, ids, geography::place);
    UnaryOperator<String> destination =
        RouterOrder.naming(sheet, DESTINATION, ids, geography::place);
    double[] longest = {0};
    sheet.forEach(
        row -> {
          String from = origin.apply(row.text(ORIGIN));
          String to = destination.apply(row.text(DESTINATION));
          if (row.has(value)) {
            longest[0] =
                Math.max(
                    longest[0], setLeg(matrix, row, from, to, row.nonNegative(value) / perUnit));
          } else if (saysNoRoute(sheet, row, value)) {
            setLeg(matrix, row, from, to, Double.POSITIVE_INFINITY);
            sheet.doubt(
                "a leg without a route is driven by way of other sites",
                "give its " + value.name());
          }
        });
    if (matrix.borrowsALeg(geography.ids.size())) {
      String assumption = "a " + value.name() + " that is given one way serves both";
      if (matrix.hasALegBothWays()) {
        sheet.doubt(assumption, "fill in the other, or write NA if there is no route");
      } else {
        sheet.receipt().assumed(sheet.name(), "", assumption);
      }
    }
    return longest[0];
  }

  /** Half a matrix is empty, and so is the time of a leg that is known only by its distance. */
  private static boolean saysNoRoute(Sheet sheet, Row row, Column value) {
    boolean listed = sheet.crosstab().isEmpty() && !row.has(DISTANCE);
    return (listed || !row.isBlank(value)) && !row.text(ORIGIN).equals(row.text(DESTINATION));
  }

  private double setLeg(LegMatrix matrix, Row row, String from, String to, double value) {
    if (matrix.has(geography.ids.indexOf(from), geography.ids.indexOf(to))) {
      row.fault(
          "the leg from "
              + Words.quote(from)
              + " to "
              + Words.quote(to)
              + " is given twice; keep one");
    }
    if (value == Double.POSITIVE_INFINITY) {
      matrix.close(geography.ids.indexOf(from), geography.ids.indexOf(to));
    } else {
      geography.setLeg(matrix, from, to, value);
    }
    return value;
  }
}

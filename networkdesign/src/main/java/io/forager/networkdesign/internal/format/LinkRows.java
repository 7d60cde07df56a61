package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.AKCELIK_J;
import static io.forager.networkdesign.internal.format.LinkSchema.ALLOWED_USES;
import static io.forager.networkdesign.internal.format.LinkSchema.CAPACITY;
import static io.forager.networkdesign.internal.format.LinkSchema.CAPACITY_BACK;
import static io.forager.networkdesign.internal.format.LinkSchema.CONSTANT;
import static io.forager.networkdesign.internal.format.LinkSchema.CURVE;
import static io.forager.networkdesign.internal.format.LinkSchema.DIRECTED;
import static io.forager.networkdesign.internal.format.LinkSchema.DIRECTION;
import static io.forager.networkdesign.internal.format.LinkSchema.FACILITY_TYPE;
import static io.forager.networkdesign.internal.format.LinkSchema.FACTOR;
import static io.forager.networkdesign.internal.format.LinkSchema.FREE_TIME;
import static io.forager.networkdesign.internal.format.LinkSchema.FREE_TIME_BACK;
import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.LANES;
import static io.forager.networkdesign.internal.format.LinkSchema.LENGTH;
import static io.forager.networkdesign.internal.format.LinkSchema.PERIOD_LENGTH;
import static io.forager.networkdesign.internal.format.LinkSchema.POWER;
import static io.forager.networkdesign.internal.format.LinkSchema.PRELOAD;
import static io.forager.networkdesign.internal.format.LinkSchema.SPEED;
import static io.forager.networkdesign.internal.format.LinkSchema.SPEED_BACK;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;
import static io.forager.networkdesign.internal.format.LinkSchema.TOLL;
import static io.forager.networkdesign.internal.format.LinkSchema.WHOLE_CAPACITY;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Flags;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.internal.unit.Units;
import io.forager.networkdesign.internal.model.AkcelikDelay;
import io.forager.networkdesign.internal.model.ConicalDelay;
import io.forager.networkdesign.internal.model.DelayFunction;
import io.forager.networkdesign.internal.model.LinkConventions;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import io.forager.networkdesign.internal.model.Uses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns rows with the columns of links into roads, under one table's units and conventions. */
final class LinkRows {
  private static final Pattern PER_LANE = Pattern.compile("(?i).*(?:/|per[ _]?) ?(?:lane|ln).*");
  private static final Pattern DIRECTION_CODE = Pattern.compile("(?:-?1|0)(?:[.,]0+)?|");

  /** A conical beta that is further than this from Spiess's is more than rounded. */
  private static final double ROUNDED_BETA = 0.01;

  private final Sheet sheet;
  private final boolean isGmns;
  private final Uses uses;
  private final LinkConventions conventions;
  private final boolean bySpeed;
  private final boolean hasCurves;
  private final boolean hasDirections;

  /** What turns a length over a speed into a time. */
  private final double paceFactor;

  /** One fault stands for all links of such a type, so that every type gets named. */
  private final Set<String> typesWithoutCapacity = new HashSet<>();

  private final Set<String> typesWithoutSpeed = new HashSet<>();

  private int closedForLackOfLanes;

  /** The ways in which a row's link runs. */
  enum Way {
    FORWARDS,
    BACKWARDS
  }

  /**
   * Prepares for a table whose bare figures are meant like this, unless its headers say otherwise.
   */
  LinkRows(Sheet sheet, LinkConventions assumed, boolean isGmns, Uses uses) {
    this.sheet = sheet;
    this.isGmns = isGmns;
    this.uses = uses;
    if (sheet.has(CONSTANT) && sheet.has(FREE_TIME)) {
      throw new InputException(
          sheet.name()
              + " has both A and free_flow_time; keep A for the time A + B (v/c)^power, or"
              + " free_flow_time for the BPR curve");
    }
    bySpeed =
        !sheet.has(CONSTANT)
            && sheet.has(SPEED)
            && sheet.distinct(FREE_TIME).stream()
                .anyMatch(time -> time.isEmpty() || time.equalsIgnoreCase("NaN"));
    hasCurves =
        sheet.distinct(CURVE).stream()
            .anyMatch(cell -> CURVE.words().stream().anyMatch(word -> Names.same(word, cell)));
    hasDirections =
        sheet.has(DIRECTION)
            && !sheet.has(DIRECTED)
            && sheet.distinct(DIRECTION).stream().allMatch(DIRECTION_CODE.asMatchPredicate());
    conventions = settle(assumed);
    if (sheet.has(LENGTH) && sheet.statedUnit(LENGTH).isEmpty()) {
      // Bare lengths are handed out as they stand, so the results are in their unit.
      assumed.length().ifPresent(unit -> sheet.receipt().units().fix(Quantity.LENGTH, unit));
    }
    paceFactor = bySpeed ? paceFactor() : Double.NaN;
    if (sheet.has(PERIOD_LENGTH) && sheet.statedUnit(FREE_TIME).isEmpty()) {
      StatedUnits.settleTime(sheet.receipt());
    }
    listIdleColumns();
  }

  /** How a further table of this network's links is meant. */
  LinkConventions conventions() {
    return new LinkConventions(
        unitOf(LENGTH, conventions.length()),
        conventions.speed(),
        conventions.isPerLane(),
        conventions.isTimedBySpeed(),
        conventions.capacities(),
        conventions.speeds());
  }

  Cells cells(Row row) {
    return new Cells(row, isGmns);
  }

  /** The ways that a row states; empty if it states none. */
  List<Way> ways(Cells cells) {
    if (hasDirections && cells.has(DIRECTION)) {
      double direction = cells.number(DIRECTION);
      return direction == 0
          ? List.of(Way.values())
          : List.of(direction > 0 ? Way.FORWARDS : Way.BACKWARDS);
    }
    if (!cells.has(DIRECTED)) {
      return List.of();
    }
    return cells.flag(DIRECTED, true) ? List.of(Way.FORWARDS) : List.of(Way.values());
  }

  /** The one or two links of a row, the second as {@code ID-back}; none after a fault. */
  List<Road> roads(Cells cells, String id) {
    String from = cells.row().text(FROM);
    String to = cells.row().text(TO);
    List<Road> roads = new ArrayList<>();
    for (Way way : ways(cells).isEmpty() ? List.of(Way.FORWARDS) : ways(cells)) {
      Road bare =
          Road.of(
              way == Way.FORWARDS ? from : to,
              way == Way.FORWARDS ? to : from,
              PowerDelay.CLOSED,
              0);
      roads.add(road(cells, way, bare).named(roads.isEmpty() || id.isEmpty() ? id : id + "-back"));
    }
    return cells.row().isSound() ? roads : List.of();
  }

  /** Says what was made of links without motor lanes. */
  void finish() {
    if (closedForLackOfLanes > 0) {
      sheet
          .receipt()
          .assumed(
              sheet.name(),
              "",
              "links without motor lanes are closed (%d)".formatted(closedForLackOfLanes));
    }
  }

  /** What a row says of a link that has this curve so far. */
  LinkFigures figures(Cells cells, Way way, DelayFunction earlier) {
    LinkFigures given = new LinkFigures();
    given.curve = hasCurves && cells.has(CURVE) ? cells.row().word(CURVE) : "";
    Column time = inWay(cells, way, FREE_TIME, FREE_TIME_BACK);
    given.isAdditive = cells.has(CONSTANT);
    given.freeTime =
        cells.isInfinite(time)
            ? Double.POSITIVE_INFINITY
            : cells.nonNegative(given.isAdditive ? CONSTANT : time);
    given.length = cells.nonNegative(LENGTH);
    if (bySpeed && !LinkFigures.isGiven(given.freeTime)) {
      double speed = cells.nonNegative(inWay(cells, way, SPEED, SPEED_BACK));
      given.pace = paceFactor / (LinkFigures.isGiven(speed) ? speed : speedOfType(cells));
    }
    given.factor = cells.nonNegative(FACTOR);
    given.power = cells.nonNegative(POWER);
    if (given.curve.equals(LinkFigures.AKCELIK) || earlier instanceof AkcelikDelay) {
      given.delayParameter = cells.nonNegative(AKCELIK_J);
      given.period = cells.nonNegative(PERIOD_LENGTH);
    }
    double capacity = cells.number(inWay(cells, way, CAPACITY, CAPACITY_BACK));
    capacity =
        LinkFigures.or(
            capacity, conventions.capacities().getOrDefault(facilityType(cells), Double.NaN));
    given.capacity =
        LinkFigures.or(
            cells.number(WHOLE_CAPACITY), conventions.isPerLane() ? Double.NaN : capacity);
    if (conventions.isPerLane()) {
      given.laneCapacity = capacity;
      given.lanes = cells.nonNegative(LANES);
    }
    given.preload = cells.nonNegative(PRELOAD);
    given.toll = cells.nonNegative(TOLL);
    given.uses = cells.has(ALLOWED_USES) ? Uses.parse(cells.text(ALLOWED_USES)) : Set.of();
    return given;
  }

  /** The length of an hour in the unit of the links' times. */
  double hour() {
    return Unit.HOUR.in(
        sheet.receipt().units().of(Quantity.TIME).map(Units.Choice::unit).orElse(Unit.MINUTE));
  }

  private Road road(Cells cells, Way way, Road closed) {
    LinkFigures given = figures(cells, way, LinkFigures.USUAL_CURVE);
    double capacity = given.capacity(Double.NaN, 1);
    if (given.freeTime == Double.POSITIVE_INFINITY) {
      return given.completing(closed.withDelay(PowerDelay.CLOSED, LinkFigures.or(capacity, 0)));
    }
    double time = given.freeTimeFor(Double.NaN);
    DelayFunction delay = given.delay(time, LinkFigures.USUAL_CURVE, hour());
    boolean lacksCapacity = delay.usesCapacity() && (!(capacity > 0) || given.lanes == 0);
    if ((lacksCapacity || !Double.isFinite(time))
        && (given.lanes == 0 || !uses.includeMotors(given.uses))) {
      closedForLackOfLanes++;
      return given.completing(closed);
    }
    requireFigures(cells, given, delay);
    if (delay.usesCapacity() && Double.isNaN(capacity)) {
      reportMissingCapacity(cells);
      return closed;
    }
    return cells.row().isSound() && Double.isFinite(time)
        ? given.completing(closed.withDelay(delay, LinkFigures.or(capacity, 0)))
        : closed;
  }

  private void reportMissingCapacity(Cells cells) {
    String type = cells.text(FACILITY_TYPE);
    if (type.isEmpty()) {
      cells.row().fault(CAPACITY, "will not do; give a number");
    } else if (typesWithoutCapacity.add(facilityType(cells))) {
      cells
          .row()
          .fault(
              CAPACITY,
              "will not do; give a number, or one for all of its type with --capacity "
                  + Flags.quote(type + "=N"));
    }
  }

  private void reportMissingSpeed(Cells cells) {
    String type = cells.text(FACILITY_TYPE);
    if (type.isEmpty() || cells.has(SPEED)) {
      cells.row().fault(SPEED, "will not do; give a number above 0");
    } else if (typesWithoutSpeed.add(facilityType(cells))) {
      cells
          .row()
          .fault(
              SPEED,
              "will not do; give a number above 0, or a free_speed for the type %s in a table facility_types"
                  .formatted(Words.quote(type)));
    }
  }

  private void requireFigures(Cells cells, LinkFigures given, DelayFunction delay) {
    Row row = cells.row();
    String cure = "will not do; give a number";
    if (!Double.isFinite(delay.freeTime()) && !bySpeed) {
      row.fault(sheet.has(CONSTANT) ? CONSTANT : FREE_TIME, cure);
    } else if (!Double.isFinite(delay.freeTime()) && Double.isFinite(given.pace)) {
      row.fault(LENGTH, cure);
    } else if (!Double.isFinite(delay.freeTime())) {
      reportMissingSpeed(cells);
    } else if (given.isAdditive && delay instanceof PowerDelay && !cells.has(FACTOR)) {
      row.fault(FACTOR, cure);
    } else if (delay instanceof AkcelikDelay && !cells.has(AKCELIK_J)) {
      row.fault(AKCELIK_J, cure);
    } else if (delay instanceof ConicalDelay curve
        && Math.abs(curve.beta() / ConicalDelay.betaFor(curve.alpha()) - 1) > ROUNDED_BETA) {
      row.doubt(
          POWER,
          "a conical beta does not suit its alpha, so an empty link has not its free-flow time",
          "leave it empty");
    }
  }

  /** In the unit in which the rows hand out their own speeds; NaN if its type has none. */
  private double speedOfType(Cells cells) {
    if (conventions.speed().filter(LinkRows::isShort).isPresent()) {
      return Double.NaN;
    }
    double factor =
        conventions
            .speed()
            .flatMap(meant -> unitOf(SPEED, conventions.speed()).map(meant::in))
            .orElse(1.0);
    return factor * conventions.speeds().getOrDefault(facilityType(cells), Double.NaN);
  }

  /** Nobody gives a road's speed in metres or feet an hour. */
  private static boolean isShort(Unit length) {
    return Unit.KILOMETRE.in(length) > 1;
  }

  private static String facilityType(Cells cells) {
    return cells.has(FACILITY_TYPE) ? Names.key(cells.text(FACILITY_TYPE)) : "";
  }

  private static Column inWay(Cells cells, Way way, Column forwards, Column backwards) {
    return way == Way.BACKWARDS && cells.has(backwards) ? backwards : forwards;
  }

  private LinkConventions settle(LinkConventions assumed) {
    Optional<Unit> length = sheet.statedUnit(LENGTH).or(assumed::length);
    Optional<Unit> speed = sheet.statedUnit(SPEED).or(assumed::speed);
    if (bySpeed
        && sheet.statedUnit(SPEED).isEmpty()
        && speed.filter(LinkRows::isShort).isPresent()) {
      throw new InputException(
          "%s: speeds would be taken as %s per hour; state their unit in brackets"
              .formatted(sheet.name(), speed.orElseThrow()));
    }
    if (bySpeed && speed.isEmpty() && length.filter(LinkRows::isShort).isPresent()) {
      speed = length.map(unit -> unit.name().equals("m") ? Unit.KILOMETRE : Unit.MILE);
      sheet.doubt(
          "speeds are taken to be in " + speed.orElseThrow() + " per hour",
          "state their unit in brackets, or with --speed-unit");
    }
    return new LinkConventions(
        length,
        speed,
        assumed.isPerLane() || PER_LANE.matcher(sheet.title(CAPACITY)).matches(),
        assumed.isTimedBySpeed() || bySpeed,
        assumed.capacities(),
        assumed.speeds());
  }

  private double paceFactor() {
    Unit time = StatedUnits.settleTime(sheet.receipt());
    sheet.receipt().units().fix(LinkSchema.SPEED_TIME, Unit.HOUR);
    Optional<Unit> length = unitOf(LENGTH, conventions.length());
    Optional<Unit> speed = unitOf(SPEED, conventions.speed());
    boolean bothStated =
        sheet.statedUnit(LENGTH).isPresent() && sheet.statedUnit(SPEED).isPresent();
    if (bothStated || length.isEmpty() || speed.isEmpty()) {
      return hour();
    }
    sheet
        .receipt()
        .converted(
            sheet.name(),
            "",
            "lengths in %s and speeds in %s per h to %s"
                .formatted(length.get(), speed.get(), time.equals(Unit.MINUTE) ? "minutes" : time));
    return hour() * length.get().in(speed.get());
  }

  /**
   * The unit in which a row hands out a column: one that its header states becomes the problem's.
   */
  private Optional<Unit> unitOf(Column column, Optional<Unit> meant) {
    return sheet.statedUnit(column).isEmpty()
        ? meant
        : sheet.receipt().units().of(Quantity.LENGTH).map(Units.Choice::unit).or(() -> meant);
  }

  private void listIdleColumns() {
    if (!conventions.isPerLane()) {
      sheet.leaveOut(LANES, "capacity counts for the whole link");
    }
    if (!bySpeed) {
      sheet.leaveOut(SPEED, "only the given times count");
    }
    if (!hasCurves) {
      sheet.leaveOut(CURVE, "every curve is a power curve");
    }
    if (hasDirections) {
      sheet
          .receipt()
          .assumed(sheet.name(), "", "direction 1 is forwards, -1 backwards and 0 both ways");
    } else {
      sheet.leaveOut(DIRECTION, "no link is turned round by it");
    }
  }
}

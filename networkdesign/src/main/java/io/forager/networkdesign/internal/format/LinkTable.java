package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.CAPACITY;
import static io.forager.networkdesign.internal.format.Schemas.CONSTANT;
import static io.forager.networkdesign.internal.format.Schemas.DIRECTED;
import static io.forager.networkdesign.internal.format.Schemas.FACTOR;
import static io.forager.networkdesign.internal.format.Schemas.FREE_TIME;
import static io.forager.networkdesign.internal.format.Schemas.FROM;
import static io.forager.networkdesign.internal.format.Schemas.ID;
import static io.forager.networkdesign.internal.format.Schemas.LANES;
import static io.forager.networkdesign.internal.format.Schemas.LEAST;
import static io.forager.networkdesign.internal.format.Schemas.LENGTH;
import static io.forager.networkdesign.internal.format.Schemas.MOST;
import static io.forager.networkdesign.internal.format.Schemas.POWER;
import static io.forager.networkdesign.internal.format.Schemas.PRICE;
import static io.forager.networkdesign.internal.format.Schemas.SPEED;
import static io.forager.networkdesign.internal.format.Schemas.TO;
import static io.forager.networkdesign.internal.format.Schemas.TOLL;

import io.forager.core.InputException;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.model.Draft;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads links from a plain table or GMNS's link table, with any candidates for widening. */
final class LinkTable {
  private final Draft draft;
  private final List<Candidate> candidates;

  LinkTable(Draft draft, List<Candidate> candidates) {
    this.draft = draft;
    this.candidates = candidates;
  }

  /** Reads links. Where a time is not given it is length over speed. */
  void read(Sheet sheet, GmnsUnits units, boolean isGmns) {
    sheet.requireRows();
    boolean perLane =
        isGmns || sheet.title(CAPACITY).matches("(?i).*(?:/|per[ _]?) ?(?:lane|ln).*");
    if (!sheet.has(CONSTANT) && !sheet.has(FREE_TIME) && !(sheet.has(LENGTH) && sheet.has(SPEED))) {
      throw new InputException(
          sheet.name()
              + " gives no travel times; add the column free_flow_time, or A and B, or length and"
              + " free_speed");
    }
    if (sheet.has(CONSTANT) && sheet.has(FREE_TIME)) {
      throw new InputException(
          sheet.name()
              + " has both A and free_flow_time; keep A for the time A + B (v/c)^power, or"
              + " free_flow_time for the BPR curve");
    }
    if (!perLane) {
      sheet.leaveOut(LANES, "capacity counts for the whole link");
    }
    boolean bySpeed =
        !sheet.has(CONSTANT) && sheet.has(SPEED) && sheet.distinct(FREE_TIME).contains("");
    if (bySpeed) {
      sheet.receipt().units().fix(Quantity.TIME, Unit.MINUTE);
      sheet.receipt().units().fix(Schemas.SPEED_TIME, Unit.HOUR);
    } else {
      sheet.leaveOut(SPEED, "only the given times count");
    }
    double minutesFactor = bySpeed ? units.minutesFactor(sheet) : Double.NaN;
    sheet.forEach(
        row -> {
          if (row.text(FREE_TIME, "").matches("(?i)inf(?:inity)?")) {
            addLinks(row, Road.CLOSED, 0, row.number(CAPACITY, 0));
            return;
          }
          boolean additive = sheet.has(CONSTANT);
          double freeTime =
              additive ? row.nonNegative(CONSTANT) : freeTime(row, bySpeed, minutesFactor);
          double delay =
              additive
                  ? row.nonNegative(FACTOR.withoutDefault())
                  : freeTime * row.nonNegative(FACTOR);
          double capacity =
              (delay == 0 ? row.number(CAPACITY, 0) : row.number(CAPACITY))
                  * (perLane ? row.nonNegative(LANES) : 1);
          addLinks(row, freeTime, delay, capacity);
        });
  }

  private void addLinks(Row row, double freeTime, double delay, double capacity) {
    String id = row.text(ID, "");
    String from = row.text(FROM);
    String to = row.text(TO);
    double power = row.nonNegative(POWER);
    double length = row.nonNegative(LENGTH);
    double toll = row.nonNegative(TOLL);
    boolean directed = row.flag(DIRECTED, true);
    if (row.isSound()) {
      Road road = new Road(id, from, to, freeTime, delay, capacity, power, length, toll, null);
      int link = draft.add(road);
      addCandidate(row, link);
      if (!directed) {
        addCandidate(row, draft.addReverse(link, road));
      }
    }
  }

  /**
   * Reads a table of candidates, each named by its link's id or by its ends. A row offers a two-way
   * road both ways, unless the other direction has a row of its own.
   */
  void readCandidates(Sheet sheet) {
    sheet.requireRows();
    Set<String> named = new HashSet<>();
    List<Candidate> implied = new ArrayList<>();
    sheet.forEach(
        row -> {
          String name = row.has(ID) ? row.text(ID) : row.text(FROM) + "-" + row.text(TO);
          if (row.isSound()) {
            int link = draft.link(name);
            named.add(draft.roads().get(link).id());
            Optional<Candidate> offered = addCandidate(row, link);
            draft
                .reverseOf(link)
                .flatMap(back -> offered.map(own -> own.implying(draft.roads().get(back).id())))
                .ifPresent(implied::add);
          }
        });
    implied.stream()
        .filter(candidate -> !named.contains(candidate.link()))
        .forEach(candidates::add);
  }

  private Optional<Candidate> addCandidate(Row row, int link) {
    double least = row.nonNegative(LEAST);
    double most = row.nonNegative(MOST);
    if (!(most > 0 || least > 0)) {
      return Optional.empty();
    }
    Candidate candidate =
        new Candidate(draft.roads().get(link).id(), row.nonNegative(PRICE), least, most);
    candidates.add(candidate);
    return Optional.of(candidate);
  }

  private static double freeTime(Row row, boolean hasSpeeds, double minutesFactor) {
    return row.has(FREE_TIME) || !hasSpeeds
        ? row.nonNegative(FREE_TIME)
        : minutesFactor * row.nonNegative(LENGTH.withoutDefault()) / row.positive(SPEED);
  }
}

package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Row;
import io.forager.core.internal.sheet.Sheet;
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
  static final Column ID = Column.optional("link", "link_id", "id");
  static final Column FROM =
      Column.required(
          "from", "from_node_id", "from_node", "init_node", "tail", "source", "a_node", "start");
  static final Column TO =
      Column.required(
          "to", "to_node_id", "to_node", "term_node", "head", "target", "b_node", "end");
  private static final Column GMNS_FROM = Column.required("from_node_id");
  private static final Column CAPACITY = Column.required("capacity", "cap");
  private static final Column FREE_TIME =
      Column.optional("free_flow_time", "fft", "vdf_fftt", "fftt", "time", "travel_time", "t0");
  private static final Column CONSTANT = Column.optional("A");
  private static final Column FACTOR = Column.optional("B", "alpha", "vdf_alpha", "bpr_alpha");
  private static final Column POWER =
      Column.optional("power", "beta", "vdf_beta", "bpr_beta", "exponent");
  private static final Column LENGTH = Column.optional("length", "distance");
  private static final Column SPEED = Column.optional("free_speed", "speed", "free_flow_speed");
  private static final Column TOLL = Column.optional("toll");
  private static final Column LANES = Column.optional("lanes");
  private static final Column DIRECTED = Column.optional("directed", "one_way");
  private static final Column PRICE = Column.optional("d", "price", "unit_cost", "investment_cost");
  private static final Column LEAST = Column.optional("y_min", "min_expansion");
  private static final Column MOST = Column.optional("y_max", "max_expansion");

  private final Draft draft;
  private final List<Candidate> candidates;

  LinkTable(Draft draft, List<Candidate> candidates) {
    this.draft = draft;
    this.candidates = candidates;
  }

  /** Reads links. Where a time is not given it is length over speed, times this factor. */
  void read(RawTable table, double minutesFactor) {
    boolean perLane = table.fits(GMNS_FROM);
    Sheet sheet =
        table
            .sheet(
                ID, FROM, TO, CAPACITY, FREE_TIME, CONSTANT, FACTOR, POWER, LENGTH, SPEED, TOLL,
                LANES, DIRECTED, PRICE, LEAST, MOST)
            .requireRows();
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
    if (sheet.has(LANES) && !perLane) {
      sheet.warn("lanes is not read outside GMNS; capacity counts for the whole link");
    }
    sheet.forEach(
        row -> {
          boolean additive = sheet.has(CONSTANT);
          double freeTime =
              additive ? row.nonNegative(CONSTANT) : freeTime(row, sheet.has(SPEED), minutesFactor);
          double delay =
              additive ? row.nonNegative(FACTOR) : freeTime * row.nonNegative(FACTOR, Road.USUAL_B);
          double capacity =
              (delay == 0 ? row.number(CAPACITY, 0) : row.number(CAPACITY))
                  * (perLane ? row.nonNegative(LANES, 1) : 1);
          addLinks(row, freeTime, delay, capacity);
        });
  }

  private void addLinks(Row row, double freeTime, double delay, double capacity) {
    String id = row.text(ID, "");
    String from = row.text(FROM);
    String to = row.text(TO);
    double power = row.nonNegative(POWER, Road.USUAL_POWER);
    double length = row.nonNegative(LENGTH, 0);
    double toll = row.nonNegative(TOLL, 0);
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
  void readCandidates(RawTable table) {
    Column from = new Column(FROM.names(), false);
    Column to = new Column(TO.names(), false);
    Sheet sheet = table.sheet(ID, from, to, PRICE, LEAST, MOST).requireRows();
    if (!sheet.has(PRICE) || !sheet.has(MOST)) {
      throw new InputException(
          sheet.name() + " lacks d or y_max; give link (or from and to), d and y_max");
    }
    Set<String> named = new HashSet<>();
    List<Candidate> implied = new ArrayList<>();
    sheet.forEach(
        row -> {
          String name = row.has(ID) ? row.text(ID) : row.text(from) + "-" + row.text(to);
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
    double least = row.nonNegative(LEAST, 0);
    double most = row.nonNegative(MOST, 0);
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
        : minutesFactor * row.nonNegative(LENGTH) / row.positive(SPEED);
  }
}

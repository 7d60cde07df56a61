package io.forager.networkdesign.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import io.forager.networkdesign.internal.model.DelayFunction;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.PowerDelay;
import io.forager.networkdesign.internal.model.Road;
import io.forager.networkdesign.internal.project.ProjectTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the network, trips and node files of the TNTP format. */
final class Tntp {
  private static final Pattern TAG = Pattern.compile("<([^>]*)>(.*)");
  private static final Pattern TAGGED =
      Pattern.compile(
          "^[ \\t]*<(NUMBER OF|END OF META|TOTAL OD|FIRST THRU)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final List<String> LINK_FIELDS =
      List.of("from", "to", "capacity", "length", "free-flow time", "B", "power", "speed", "toll");
  private static final Set<String> LABELS =
      Set.of("NUMBER OF ZONES", "ORIGINAL HEADER", "LOCATION");
  private static final int LEAST_FIELDS = 7;
  private static final int TOLL = 8;
  private static final int COST = 10;
  private static final int MOST_FAULTS = 20;
  private static final int HEADER_LINES = 50;

  /** The links that Rey's files of discrete design offer, each a project of its own. */
  final List<ProjectTerms> projects = new ArrayList<>();

  private final TextFile file;
  private final NetworkDraft draft;
  private final Receipt receipt;
  private final Set<String> tagsRead = new HashSet<>(Set.of("END OF METADATA"));
  private final Map<String, String> tags = new LinkedHashMap<>();
  private @Nullable String origin;
  private double totalTrips;
  private double demandMultiplier = Double.NaN;
  private boolean ninthIsToll = true;

  /** The field by which a capacity per lane is multiplied; -1 if capacities are those of links. */
  private int lanesField = -1;

  Tntp(TextFile file, NetworkDraft draft, Receipt receipt) {
    this.file = file;
    this.draft = draft;
    this.receipt = receipt;
    receipt.atFinish(this::listTags);
  }

  static boolean recognises(TextFile file) {
    return TAGGED.matcher(file.text()).find();
  }

  void readNetwork() {
    if (file.text().contains("Origin") && !file.text().contains("NUMBER OF LINKS")) {
      throw file.error("this is a trips file; give the network first, then the trips");
    }
    readHeader();
    forEachLine(this::readLink);
    checkCounts();
    draft.firstThruNode((int) Math.max(1, tag("FIRST THRU NODE")));
    readWeights();
  }

  private void checkCounts() {
    int links = draft.links.size();
    double declared = tag("NUMBER OF LINKS");
    if (links == 0) {
      throw file.error("there is no link; is the file cut short? Give a row for each");
    }
    if (declared >= 0 && declared != links) {
      throw file.error(
          "<NUMBER OF LINKS> is "
              + Words.number(declared)
              + " but there are "
              + links
              + " rows; is the file cut short? Otherwise correct the tag");
    }
    if (tag("NUMBER OF NEW LINKS") >= 0 && tag("NUMBER OF NEW LINKS") != projects.size()) {
      throw file.error(
          "<NUMBER OF NEW LINKS> is %s but %d rows have a cost; is the file cut short? Otherwise correct the tag"
              .formatted(Words.number(tag("NUMBER OF NEW LINKS")), projects.size()));
    }
    long nodes =
        draft.links.roads().stream()
            .flatMap(road -> Stream.of(road.from(), road.to()))
            .distinct()
            .count();
    if (tag("NUMBER OF NODES") >= 0 && tag("NUMBER OF NODES") != nodes) {
      warn(
          "<NUMBER OF NODES> is "
              + Words.number(tag("NUMBER OF NODES"))
              + " but the links join "
              + nodes);
    }
  }

  void readTrips() {
    if (file.text().contains("<NUMBER OF LINKS>")) {
      throw file.error("this is a network file; give the network first, then the trips");
    }
    int fleet = draft.fleet(Fleet.DEFAULT_NAME);
    forEachLine(line -> readTripLine(line, fleet));
    readWeights();
    if (draft.zones.areNodes()) {
      IntStream.rangeClosed(1, (int) Math.min(tag("NUMBER OF ZONES"), 2.0 * draft.links.size()))
          .forEach(zone -> draft.zones.mention(Integer.toString(zone)));
    }
    double declared = tag("TOTAL OD FLOW");
    if (declared >= 0 && Math.abs(declared - totalTrips) > 1e-4 * declared) {
      String doubt =
          "<TOTAL OD FLOW> is "
              + Words.number(declared)
              + " but the trips add up to "
              + Words.number(totalTrips)
              + "; is the file cut short?";
      // Missing trips change every flow, which is too grave to drop where nobody listens.
      if (totalTrips < declared && receipt.options().warningListener().isEmpty()) {
        throw file.error(
            doubt + " Correct it, or accept it by setting ReadOptions.warningListener");
      }
      warn(doubt);
    }
  }

  /** Reads rows of id, x and y, under any header or none. */
  void readNodes() {
    boolean[] started = {false};
    forEachLine(
        line -> {
          List<String> fields = words(line);
          if (started[0] || Double.isFinite(Numerals.plain(fields.get(0)))) {
            started[0] = true;
            if (fields.size() < 3) {
              throw new InputException(
                  "the row has " + fields.size() + " fields; give node, x and y");
            }
            draft.place(
                node(fields.get(0)), number("x", fields.get(1)), number("y", fields.get(2)));
          }
        });
    if (!started[0]) {
      throw file.error("there is no row of node, x and y; give a TNTP node file or a table id,x,y");
    }
  }

  /** Some networks have lanes where others have tolls, and say so only in a comment. */
  private void readHeader() {
    List<String> header =
        file.lines().stream()
            .limit(HEADER_LINES)
            .map(line -> line.toLowerCase(Locale.ROOT))
            .filter(line -> line.contains("~"))
            .toList();
    ninthIsToll =
        header.stream().noneMatch(line -> line.contains("lanes") && !line.contains("toll"));
    if (header.stream().anyMatch(line -> line.contains("per lane"))) {
      lanesField =
          header.stream()
              .filter(line -> line.strip().startsWith("~") && !line.contains("per lane"))
              .mapToInt(line -> words(line.replace('~', ' ')).indexOf("lanes"))
              .max()
              .orElse(-1);
      if (lanesField < 0) {
        warn("its capacities are per lane, but no column is headed lanes, so each link has one");
      } else {
        receipt.converted(file.name(), "", "capacities per lane to those of links");
      }
    }
  }

  /** The network may hold the weights, and so may the trips, where tap-b keeps them. */
  private void readWeights() {
    if (tag("TOLL FACTOR") >= 0) {
      draft.tollWeight(tag("TOLL FACTOR"));
    }
    if (tag("DISTANCE FACTOR") >= 0) {
      draft.distanceWeight(tag("DISTANCE FACTOR"));
    }
  }

  private void readLink(String line) {
    List<String> fields = words(line);
    List<String> cells = Arrays.stream(line.split("\t", -1)).map(String::strip).toList();
    if (cells.size() > LEAST_FIELDS
        && cells.get(4).isEmpty()
        && !cells.subList(0, 4).contains("")
        && fields.size() < 10) {
      warn(
          "link "
              + fields.get(0)
              + "-"
              + fields.get(1)
              + " has no free-flow time; it is read as 0");
      fields.add(4, "0");
    }
    if (fields.size() < LEAST_FIELDS) {
      throw new InputException(
          "the row has "
              + Words.count(fields.size(), "field")
              + "; give "
              + String.join(", ", LINK_FIELDS.subList(0, LEAST_FIELDS)));
    }
    IntToDoubleFunction field = at -> number(LINK_FIELDS.get(at), fields.get(at));
    if (lanesField >= fields.size()) {
      throw new InputException("the row has no lanes; give them, since its capacity is per lane");
    }
    double lanes = lanesField < 0 ? 1 : number("the number of lanes", fields.get(lanesField));
    DelayFunction delay =
        fields.get(4).equalsIgnoreCase("inf")
            ? PowerDelay.CLOSED
            : PowerDelay.bpr(
                field.applyAsDouble(4), field.applyAsDouble(5), field.applyAsDouble(6));
    Road road =
        Road.of(node(fields.get(0)), node(fields.get(1)), delay, lanes * field.applyAsDouble(2))
            .withLength(field.applyAsDouble(3))
            .withToll(ninthIsToll && fields.size() > TOLL ? field.applyAsDouble(TOLL) : 0);
    boolean mayBeNew = tags.containsKey("NUMBER OF NEW LINKS") && fields.size() > COST;
    double cost = mayBeNew ? number("the cost", fields.get(COST)) : 0;
    if (cost == 0) {
      draft.links.add(road);
    } else {
      projects.add(ProjectTerms.of(road.from() + "-" + road.to(), cost).adding(road));
    }
  }

  private void readTripLine(String line, int fleet) {
    if (Double.isNaN(demandMultiplier)) {
      demandMultiplier = tag("DEMAND MULTIPLIER") >= 0 ? tag("DEMAND MULTIPLIER") : 1;
    }
    List<String> words = words(line.replace(":", " : "));
    int at = 0;
    if (words.size() > 1 && words.get(0).equalsIgnoreCase("Origin")) {
      origin = node(words.get(1));
      at = 2;
    }
    for (; at < words.size(); at += 3) {
      if (origin == null || at + 2 >= words.size() || !words.get(at + 1).equals(":")) {
        throw new InputException(
            Words.quote(words.get(at))
                + " is out of place; give \"Origin 1\", then pairs such as \"2 : 100;\"");
      }
      double trips = number("the demand", words.get(at + 2));
      totalTrips += trips;
      draft.demand.addBetweenZones(fleet, origin, node(words.get(at)), demandMultiplier * trips);
    }
  }

  /** Keeps the tags, skips comments, and gathers the faults of all other lines. */
  private void forEachLine(Consumer<String> reader) {
    List<String> faults = new ArrayList<>();
    List<String> lines = file.lines();
    for (int at = 0; at < lines.size() && faults.size() < MOST_FAULTS; at++) {
      String line = lines.get(at).strip();
      int comment = line.indexOf('~');
      String content = comment < 0 ? line : line.substring(0, comment).strip();
      Matcher tag = TAG.matcher(content);
      try {
        if (tag.matches()) {
          tags.put(tag.group(1).strip().toUpperCase(Locale.ROOT), tag.group(2).strip());
        } else if (!content.replace(';', ' ').isBlank()) {
          reader.accept(content);
        }
      } catch (InputException e) {
        faults.add(file.error(at + 1, String.valueOf(e.getMessage())).getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  /** A tag's number; -1, as in the files themselves, where it is not given. */
  private double tag(String name) {
    tagsRead.add(name);
    double value = Numerals.plain(tags.getOrDefault(name, "-1"));
    if (!Double.isFinite(value)) {
      throw file.error(
          "<" + name + "> is " + Words.quote(tags.getOrDefault(name, "")) + "; give a number");
    }
    return value;
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || line.charAt(at) <= ' ' || line.charAt(at) == ';') {
        if (at > start) {
          words.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  private static String node(String word) {
    double number = Numerals.plain(word);
    if (!(number >= 0 && number < 1e15 && number == Math.rint(number))) {
      throw new InputException(
          "node "
              + Words.quote(word)
              + " is no whole number; give one, or use tables, which take any ids");
    }
    return Long.toString((long) number);
  }

  private static double number(String what, String word) {
    double value = Numerals.plain(word);
    if (!Double.isFinite(value)) {
      throw new InputException(what + " is " + Words.quote(word) + "; give a number such as 0.15");
    }
    return value;
  }

  private void warn(String doubt) {
    receipt.assumed(file.name(), "", doubt);
    receipt.warn(file.name() + ": " + doubt);
  }

  private void listTags() {
    for (String tag : tags.keySet()) {
      if (tagsRead.contains(tag) || LABELS.contains(tag)) {
        receipt.used(file.name(), "tag " + tag, LABELS.contains(tag) ? "a label" : "");
      } else {
        receipt.tagNotRead(file.name(), tag, "");
      }
    }
  }
}

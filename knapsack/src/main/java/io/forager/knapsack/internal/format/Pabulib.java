package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A participatory budget in Pabulib's format. A project is worth its points, or else its votes. */
final class Pabulib {
  private static final List<String> SECTIONS = List.of("META", "PROJECTS", "VOTES");
  private static final Pattern PADDING = Pattern.compile("[\\s;\"]");
  private static final Set<String> KEYS_READ = Set.of("budget", "num_projects", "num_votes");
  private static final Column ID = Column.text("project_id").required();
  private static final Column COST = Column.number("cost").required();
  private static final Column VOTES = Column.number("votes");
  private static final Column SCORE = Column.number("score");
  private static final Column SELECTED = Column.text("selected");
  private static final Column BALLOT = Column.text("vote").required();
  private static final Column POINTS = Column.text("points");
  private static final TableSchema PROJECTS =
      TableSchema.of("PROJECTS", ID, COST, VOTES, SCORE, SELECTED)
          .deriving("name")
          .totals(TableSchema.Totals.KEPT);
  private static final TableSchema BALLOTS =
      TableSchema.of("VOTES", BALLOT, POINTS).deriving("voter_id").totals(TableSchema.Totals.KEPT);

  private final TextFile file;
  private final Receipt receipt;
  private final List<String> lines;
  private final List<String> sectionOfLine = new ArrayList<>();

  private Pabulib(TextFile file, Receipt receipt) {
    this.file = file;
    this.receipt = receipt;
    lines = file.lines();
    String section = "";
    for (String line : lines) {
      boolean isTitle = SECTIONS.contains(title(line));
      section = isTitle ? title(line) : section;
      sectionOfLine.add(isTitle ? "" : section);
    }
  }

  static boolean recognises(String firstLine) {
    return title(firstLine).equals("META");
  }

  static InstanceBuilder read(Input input) {
    return new Pabulib(input.text(), input.receipt()).data();
  }

  private InstanceBuilder data() {
    Sheet projects = section(PROJECTS).requireRows();
    Column total = projects.has(SCORE) ? SCORE : VOTES;
    boolean summed = projects.has(SCORE) || (projects.has(VOTES) && !ballotsHavePoints());
    Map<String, BigDecimal> counted = summed ? Map.of() : countBallots();
    InstanceBuilder data = new InstanceBuilder("project");
    projects.forEach(
        row ->
            data.addProject(
                row.text(ID),
                summed ? row.decimal(total) : counted.getOrDefault(row.text(ID), BigDecimal.ZERO),
                Cells.money(row, COST)));
    readOutcome(projects, data);
    if (!summed || projects.has(SCORE)) {
      projects.leaveOut(VOTES, "only the points count");
    }
    receipt.read(
        Words.count(projects.size(), "project")
            + ", valued by "
            + (summed ? total.name() : "the ballots"));
    if (summed && sectionOfLine.contains("VOTES")) {
      receipt.ignored(file.name(), "section VOTES", "PROJECTS has its sums");
    }
    meta("budget").ifPresent(data::setMainCeiling);
    meta("num_projects")
        .filter(stated -> stated.intValue() != projects.size())
        .ifPresent(
            stated -> {
              String doubt =
                  "num_projects is "
                      + stated
                      + ", but PROJECTS has "
                      + projects.size()
                      + "; check that the file is complete";
              if (!sectionOfLine.contains("VOTES")) {
                throw file.error(doubt);
              }
              receipt.warn(file.name() + ": " + doubt);
            });
    listMeta();
    return data;
  }

  /** A winner has a 1, or a higher number if it won by another way than the count. */
  private static void readOutcome(Sheet projects, InstanceBuilder data) {
    List<Integer> winners = new ArrayList<>();
    projects.forEach(
        row -> {
          if (row.text(SELECTED, "0").matches("(?i)[1-9](?:\\.0+)?|true|yes")) {
            winners.add(row.index());
          }
        });
    if (!winners.isEmpty()) {
      data.setOfficial(winners);
    }
  }

  private void listMeta() {
    IntStream.range(0, lines.size())
        .filter(line -> sectionOfLine.get(line).equals("META"))
        .mapToObj(line -> lines.get(line).replace("\"", "").split(";", 2)[0].strip())
        .filter(key -> !key.isEmpty() && !key.equals("key"))
        .forEach(
            key -> {
              if (key.startsWith("budget_per_")) {
                receipt.tagNotRead(file.name(), key, "only the total budget holds");
              } else {
                receipt.used(file.name(), "tag " + key, KEYS_READ.contains(key) ? key : "a label");
              }
            });
  }

  private boolean ballotsHavePoints() {
    int header = sectionOfLine.indexOf("VOTES");
    return header >= 0
        && List.of(lines.get(header).replace("\"", "").strip().split(";")).contains(POINTS.name());
  }

  private Map<String, BigDecimal> countBallots() {
    Map<String, BigDecimal> votes = new HashMap<>();
    Sheet ballots = section(BALLOTS).requireRows();
    meta("num_votes")
        .filter(stated -> stated.longValue() > ballots.size())
        .ifPresent(
            stated -> {
              throw file.error(
                  "num_votes is "
                      + stated
                      + ", but VOTES has "
                      + ballots.size()
                      + "; check that the file is complete");
            });
    ballots.forEach(row -> count(row, votes));
    return votes;
  }

  private static void count(Row ballot, Map<String, BigDecimal> votes) {
    String[] ids = ballot.text(BALLOT, "").split(",", -1);
    String[] points = ballot.text(POINTS, "1,".repeat(ids.length - 1) + "1").split(",", -1);
    for (int place = 0; place < ids.length; place++) {
      Optional<BigDecimal> given =
          points.length == ids.length ? Numerals.exact(points[place].strip()) : Optional.empty();
      if (given.isEmpty()) {
        ballot.fault(POINTS, "will not do; give a number for each project of the vote");
      }
      votes.merge(ids[place].strip(), given.orElse(BigDecimal.ZERO), BigDecimal::add);
    }
  }

  /** Free text in META may hold semicolons, so it is not read as a table. */
  private Optional<BigDecimal> meta(String key) {
    for (int line = 0; line < lines.size(); line++) {
      String[] cells =
          sectionOfLine.get(line).equals("META")
              ? lines.get(line).replace("\"", "").split(";", 3)
              : new String[0];
      if (cells.length > 1 && cells[0].strip().equalsIgnoreCase(key)) {
        Optional<BigDecimal> number =
            Numerals.exact(cells[1].strip().replace(',', '.')).filter(value -> value.signum() >= 0);
        if (number.isEmpty() || cells[1].strip().matches("\\d{1,3},\\d{3}")) {
          throw file.error(
              line + 1, key + " is " + Words.quote(cells[1]) + "; give a plain number, 0 or more");
        }
        return number;
      }
    }
    return Optional.empty();
  }

  /** Blanks the other lines, so that errors give the file's own line numbers. */
  private Sheet section(TableSchema schema) {
    String name = schema.name();
    if (!sectionOfLine.contains(name)) {
      throw file.error("it has no section " + name + "; check that the file is complete");
    }
    String text =
        IntStream.rangeClosed(0, sectionOfLine.lastIndexOf(name))
            .mapToObj(line -> sectionOfLine.get(line).equals(name) ? lines.get(line) : "")
            .collect(Collectors.joining("\n", "", "\n"));
    return RawTable.of(TextFile.of(file.name(), text), receipt).read(schema);
  }

  private static String title(String line) {
    return line.length() > 40 ? "" : PADDING.matcher(line).replaceAll("").toUpperCase(Locale.ROOT);
  }
}

package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.RawTable;
import io.forager.core.internal.sheet.Sheet;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A participatory budget in Pabulib's format. A project is worth its votes. */
final class Pabulib {
  private static final List<String> SECTIONS = List.of("META", "PROJECTS", "VOTES");
  private static final Pattern PADDING = Pattern.compile("[\\s;\"]");
  private static final Column ID = Column.required("project_id");
  private static final Column COST = Column.required("cost");
  private static final Column VOTES = Column.optional("votes");
  private static final Column BALLOT = Column.required("vote");

  private final TextFile file;
  private final ReadOptions options;
  private final List<String> lines;
  private final List<String> sectionOfLine = new ArrayList<>();

  private Pabulib(TextFile file, ReadOptions options) {
    this.file = file;
    this.options = options;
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

  static Draft read(TextFile file, ReadOptions options) {
    return new Pabulib(file, options).draft();
  }

  private Draft draft() {
    Sheet projects = section("PROJECTS").sheet(ID, COST, VOTES).requireRows();
    Map<String, Long> counted = projects.has(VOTES) ? Map.of() : countBallots();
    Draft draft = new Draft("project");
    projects.forEach(
        row ->
            draft.addItem(
                row.text(ID),
                projects.has(VOTES)
                    ? row.decimal(VOTES)
                    : BigDecimal.valueOf(counted.getOrDefault(row.text(ID), 0L)),
                Cells.money(row, COST)));
    meta("budget").ifPresent(budget -> draft.setCeiling(Draft.MAIN_BUDGET, budget));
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
              projects.warn(doubt);
            });
    if (lines.stream().anyMatch(line -> line.startsWith("budget_per_"))) {
      projects.warn("only the total budget is read, not those per category or neighbourhood");
    }
    return draft;
  }

  private Map<String, Long> countBallots() {
    Map<String, Long> votes = new HashMap<>();
    Sheet ballots = section("VOTES").sheet(BALLOT).requireRows();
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
    ballots.forEach(
        row ->
            Pattern.compile(",")
                .splitAsStream(row.text(BALLOT, ""))
                .forEach(id -> votes.merge(id.strip(), 1L, Long::sum)));
    return votes;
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
  private RawTable section(String name) {
    if (!sectionOfLine.contains(name)) {
      throw file.error("it has no section " + name + "; check that the file is complete");
    }
    String text =
        IntStream.rangeClosed(0, sectionOfLine.lastIndexOf(name))
            .mapToObj(line -> sectionOfLine.get(line).equals(name) ? lines.get(line) : "")
            .collect(Collectors.joining("\n", "", "\n"));
    return RawTable.of(TextFile.of(file.name(), text), options).keepingTotals();
  }

  private static String title(String line) {
    return line.length() > 40 ? "" : PADDING.matcher(line).replaceAll("").toUpperCase(Locale.ROOT);
  }
}

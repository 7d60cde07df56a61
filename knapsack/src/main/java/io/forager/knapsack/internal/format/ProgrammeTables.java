package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.Numerals;
import io.forager.knapsack.internal.model.Amounts;
import io.forager.knapsack.internal.model.InstanceBuilder;
import io.forager.knapsack.internal.model.Programme.Years;
import io.forager.knapsack.internal.model.ProgrammeBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The table {@code spending_profile}, the projects' windows, and the settings of a programme. */
final class ProgrammeTables {
  /** Such as 2, Year 2, Y2 or 2nd year. */
  private static final Pattern NUMBERED = Pattern.compile("[^\\d-]*(\\d{1,9})(?:[.,]0+)?\\D*");

  /** A profile may miss its project's cost by this share, since both are often rounded. */
  private static final BigDecimal ROUNDING = new BigDecimal("0.005");

  private static final List<BigDecimal> SUMS_OF_SHARES =
      List.of(BigDecimal.ONE, BigDecimal.valueOf(100));

  private final Book book;
  private final InstanceBuilder data;
  private final Years years;
  private final Map<Integer, Integer> fixedStarts = new TreeMap<>();
  private final Map<Integer, BigDecimal> statedCosts = new HashMap<>();

  /** The projects whose rows give no cost, and where those rows are. */
  private final Map<Integer, String> withoutCost = new TreeMap<>();

  private final Map<Integer, Map<Integer, BigDecimal>> profiles = new TreeMap<>();

  ProgrammeTables(Book book, InstanceBuilder data, Optional<Years> budgeted) {
    this.book = book;
    this.data = data;
    if (budgeted.isEmpty()) {
      throw new InputException(
          book.name()
              + " has a table spending_profile, but no year has a budget; give the table budgets a"
              + " column year, and a row for each year");
    }
    years = budgeted.get();
  }

  /**
   * Whether a book holds a programme. A table of that name may also be the user's own, if neither
   * it nor the budgets have a programme's columns.
   */
  static boolean areIn(Book book) {
    if (!book.has(Schemas.PROFILES)) {
      return false;
    }
    boolean fits =
        book.table(Schemas.PROFILES).fits(Schemas.PROFILES)
            || (book.has(Schemas.BUDGETS) && book.table(Schemas.BUDGETS).fits(Schemas.BUDGET_YEAR));
    if (!fits) {
      book.leaveOut(
          "it lacks the columns project, year and cost, so nothing is planned over years",
          Schemas.PROFILES.names().toArray(String[]::new));
    }
    return fits;
  }

  /** Reads the settings that concern a programme. */
  static void readSettings(Row row, ProgrammeBuilder programme) {
    programme.setEscalation(row.number(Schemas.ESCALATION));
    programme.setDiscountRate(row.number(Schemas.DISCOUNT));
    programme.setCarriesForward(row.flag(Schemas.CARRY_FORWARD, false));
  }

  /** Reads a project's window. */
  void read(Row row, int project, @Nullable BigDecimal cost) {
    year(row, Schemas.EARLIEST).ifPresent(year -> data.programme().setEarliest(project, year));
    year(row, Schemas.START)
        .ifPresent(
            year -> {
              data.programme().fixStart(project, year);
              fixedStarts.put(project, year);
            });
    year(row, Schemas.LATEST)
        .ifPresent(
            year -> {
              data.programme().setLatest(project, year);
              if (year > years.last()) {
                row.doubt(
                    Schemas.LATEST,
                    "the years after "
                        + years.last()
                        + " have no budget, so no project spends in them",
                    "add budgets for those years");
              }
            });
    if (cost != null) {
      statedCosts.put(project, cost);
    } else {
      withoutCost.put(project, row.place());
    }
  }

  /** Reads the profiles, once all projects are known. */
  void finish() {
    Sheet sheet = book.read(Schemas.PROFILES);
    sheet.forEach(this::addYear);
    withoutCost.forEach(
        (project, place) -> {
          if (!profiles.containsKey(project)) {
            throw new InputException(
                place
                    + ": "
                    + Words.quote(data.ids().get(project))
                    + " has no cost, and no row in "
                    + sheet.name()
                    + "; give it one or the other");
          }
        });
    List<String> atOdds = new ArrayList<>();
    profiles.forEach(
        (project, byYear) -> {
          List<BigDecimal> profile = withoutIdleEnd(byYear);
          data.setProfile(project, profile);
          mismatch(project, Amounts.sum(profile), sheet).ifPresent(atOdds::add);
        });
    if (!atOdds.isEmpty()) {
      sheet.doubt(
          "the profile counts where it does not add up to the project's cost: "
              + Words.list(atOdds),
          "correct one of the two, or empty the cost");
    }
    doubtFinished();
    book.receipt().read(Words.count(profiles.size(), "spending profile"));
  }

  /** Beside budgets from 2027, a start of 1 or 27 would fund its project for nothing. */
  private OptionalInt year(Row row, Column column) {
    OptionalInt year = Cells.year(row, column);
    if (year.orElse(years.first()) < years.first() - ProgrammeBuilder.MOST_YEARS) {
      row.fault(
          column,
          "lies long before the budgets, which cover "
              + years
              + "; write the year as they do, or empty the cell");
    }
    return year;
  }

  private void doubtFinished() {
    List<String> finished = new ArrayList<>();
    fixedStarts.forEach(
        (project, start) -> {
          int duration = withoutIdleEnd(profiles.getOrDefault(project, Map.of())).size();
          if (start + duration <= years.first()) {
            finished.add(Words.quote(data.ids().get(project)));
          }
        });
    if (!finished.isEmpty()) {
      book.receipt()
          .doubt(
              book.name(),
              "",
              "what ends before %s costs nothing, and its value still counts: %s"
                  .formatted(years.first(), Words.list(finished)),
              "give a project under way a spending profile with all its years, or delete its row");
    }
  }

  private void addYear(Row row) {
    int project = row.indexIn(Schemas.PROFILED, data.ids());
    Matcher numbered = NUMBERED.matcher(row.text(Schemas.PROJECT_YEAR));
    int year = numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
    if (year < 1 || year > ProgrammeBuilder.MOST_YEARS) {
      row.fault(
          Schemas.PROJECT_YEAR,
          "is no year of a project; count from 1 for the year in which it starts, whenever that"
              + " is");
    }
    BigDecimal cost = spending(row, statedCosts.get(project));
    if (row.isSound()
        && profiles.computeIfAbsent(project, key -> new TreeMap<>()).put(year, cost) != null) {
      row.fault(Schemas.PROJECT_YEAR, "is there twice for this project; keep one");
    }
  }

  private static BigDecimal spending(Row row, @Nullable BigDecimal whole) {
    if (!row.text(Schemas.SPENDING, "").contains("%")) {
      return Cells.money(row, Schemas.SPENDING);
    }
    if (whole == null) {
      row.fault(
          Schemas.SPENDING,
          "is a share, but the project has no cost; give that cost, or an amount here");
      return BigDecimal.ZERO;
    }
    Optional<BigDecimal> percent =
        Numerals.exact(row.text(Schemas.SPENDING).replace("%", "").replace(',', '.').strip())
            .filter(share -> share.signum() >= 0);
    if (percent.isEmpty()) {
      row.fault(Schemas.SPENDING, "is no share; give one such as 40%");
    }
    return whole.multiply(percent.orElse(BigDecimal.ZERO)).movePointLeft(2);
  }

  /** A wide table pads a short project with zeros, which do not make it last longer. */
  private static List<BigDecimal> withoutIdleEnd(Map<Integer, BigDecimal> byYear) {
    int last =
        byYear.entrySet().stream()
            .filter(year -> year.getValue().signum() > 0)
            .mapToInt(Map.Entry::getKey)
            .max()
            .orElse(1);
    return IntStream.rangeClosed(1, last)
        .mapToObj(year -> byYear.getOrDefault(year, BigDecimal.ZERO))
        .toList();
  }

  private Optional<String> mismatch(int project, BigDecimal sum, Sheet sheet) {
    BigDecimal stated = statedCosts.get(project);
    if (stated == null || isNear(sum, stated)) {
      return Optional.empty();
    }
    String name = Words.quote(data.ids().get(project));
    if (SUMS_OF_SHARES.stream().anyMatch(whole -> isNear(sum, whole))) {
      throw new InputException(
          "%s: the profile of %s adds up to %s, but its cost is %s; write shares with a sign, as in 40%%, or give amounts that add up"
              .formatted(sheet.name(), name, Amounts.plain(sum), Amounts.plain(stated)));
    }
    return Optional.of(
        name + " (" + Amounts.plain(sum) + " against " + Amounts.plain(stated) + ")");
  }

  private static boolean isNear(BigDecimal sum, BigDecimal whole) {
    return sum.subtract(whole).abs().compareTo(whole.multiply(ROUNDING)) <= 0;
  }
}

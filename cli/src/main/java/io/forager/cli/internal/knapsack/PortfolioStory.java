package io.forager.cli.internal.knapsack;

import io.forager.cli.internal.frame.NamedRow;
import io.forager.cli.internal.report.Story;
import io.forager.core.internal.check.Words;
import io.forager.knapsack.Portfolio;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A portfolio in a sentence and a few figures. */
final class PortfolioStory {
  private static final int MOST_NAMED = 10;
  private static final int MOST_CHARACTERS = 90;

  private PortfolioStory() {}

  /** Such as "Fund 3 of 9 projects", with the total under the given label. */
  static Story of(Answers answers, String verb, String noun, String total) {
    Portfolio plan = answers.plan();
    String money = answers.unit("cost");
    List<Integer> years = answers.problem().years();
    Story story =
        new Story(headline(answers, verb, noun))
            .objective(total, answers.total(), answers.unit("value"))
            .columnsIn(money, "cost")
            .columnsIn(answers.unit("value"), "value", "total", "loss", "gain");
    List<NamedRow> ceilings = answers.ceilings();
    if (ceilings.size() == 1) {
      story.figure(
          "Spent",
          Story.number(ceilings.get(0).number("spent"))
              + " of "
              + Story.amount(
                  ceilings.get(0).number("amount"),
                  answers.problem().totalCost(plan).doubleValue() == ceilings.get(0).number("spent")
                      ? money
                      : ""));
    } else if (!years.isEmpty()) {
      story.figure("Spent", answers.problem().totalCost(plan).doubleValue(), money);
    }
    for (NamedRow list : NamedRow.of(answers.rankedLists())) {
      story.figure(
          list.text("list").equals("official")
              ? "Official outcome"
              : "Ranking by " + list.text("list"),
          against(list));
    }
    answers
        .risk()
        .map(NamedRow::of)
        .filter(rows -> !rows.isEmpty())
        .ifPresent(
            rows ->
                story.figure(
                    "Chance of an overrun",
                    Story.percent(rows.get(rows.size() - 1).number("overrun_chance"))));
    answers
        .confidence()
        .map(NamedRow::of)
        .ifPresent(rows -> story.figure("Price of confidence", price(rows.get(0), rows.get(1))));
    return story;
  }

  private static String headline(Answers answers, String verb, String noun) {
    List<Integer> years = answers.problem().years();
    List<String> names =
        answers.selected().stream()
            .map(row -> row.text("id") + (years.isEmpty() ? "" : " (" + row.text("start") + ")"))
            .toList();
    return "%s %s of %s%s%s%s."
        .formatted(
            verb,
            names.size(),
            Words.count(answers.problem().items().size(), noun),
            years.size() < 2 ? "" : " from " + years.get(0) + " to " + years.get(years.size() - 1),
            names.isEmpty() || names.size() > MOST_NAMED ? "" : ": " + String.join(", ", names),
            gain(answers));
  }

  /** The gain over the better of the ranked lists that keep the rules. */
  private static String gain(Answers answers) {
    return NamedRow.of(answers.rankedLists()).stream()
        .filter(list -> list.text("breaks").isEmpty() && !list.text("list").equals("official"))
        .min(Comparator.comparingDouble(list -> list.number("gain")))
        .filter(list -> list.number("gain_share") > 0)
        .map(
            list ->
                "; that is %s more than ranking by %s"
                    .formatted(Story.percent(list.number("gain_share")), list.text("list")))
        .orElse("");
  }

  private static String against(NamedRow list) {
    String total = Story.number(list.number("total"));
    double gain = list.number("gain");
    if (!list.text("breaks").isEmpty()) {
      return total + ", but it breaks a rule";
    }
    if (gain == 0) {
      return total + ", as much as this plan";
    }
    double share = list.number("gain_share");
    String changes =
        Stream.of(
                change("adds", list.text("enter")),
                change("drops", list.text("leave")),
                change("moves", list.text("moved")))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; "));
    return "%s; this plan %s %s%s%s"
        .formatted(
            total,
            gain > 0 ? "gains" : "loses",
            Story.number(Math.abs(gain), 4),
            Double.isNaN(share) ? "" : " (" + Story.percent(Math.abs(share)) + ")",
            changes.length() > MOST_CHARACTERS
                ? "; the table ranked_lists names the changes"
                : ": it " + changes);
  }

  private static Optional<String> change(String verb, String projects) {
    return projects.isEmpty() ? Optional.empty() : Optional.of(verb + " " + projects);
  }

  private static String price(NamedRow estimated, NamedRow own) {
    return own.number("loss") == 0
        ? "nothing"
        : "%s of the %s that a plan with a %s chance of keeping its budgets reaches"
            .formatted(
                Story.number(own.number("loss"), 4),
                Story.number(estimated.number("total")),
                Story.percent(estimated.number("kept_chance")));
  }
}

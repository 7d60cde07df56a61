package io.forager.routing.internal.format;

import io.forager.core.Verdict;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.geo.Points;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.routing.internal.model.DailyChecker;
import io.forager.routing.internal.model.DailyInstance;
import io.forager.routing.internal.model.DailyInstanceBuilder;
import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.InstanceBuilder;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The instance and solution files of the 12th DIMACS Implementation Challenge. */
public final class Dimacs {
  private static final Pattern HEAD =
      Pattern.compile("\\s*+\\d++[ \\t]++\\d++[ \\t]++[\\d.]++[ \\t]++\\d++[ \\t]*+(\\n|$)");

  /**
   * From a hash sign to the end of its line. The line itself stays, so that messages count right.
   */
  private static final Pattern COMMENT = Pattern.compile("#[^\\n]*+");

  private static final Pattern FIRST_DAY = Pattern.compile("(?m)^[ \\t]*+Day[ \\t]++1[ \\t]*+$");

  private Dimacs() {}

  /** Whether a text begins as an instance does. */
  public static boolean fits(TextFile file) {
    return HEAD.matcher(file.text()).lookingAt();
  }

  /** Reads an instance. */
  public static DailyInstanceBuilder read(TextFile file) {
    Tokens tokens = file.tokens();
    DailyInstanceBuilder builder = new DailyInstanceBuilder();
    builder.geography.measure = Points.Measure.ROUNDED;
    int sites = tokens.nextCount("the number of nodes", 2);
    builder.setDays(tokens.nextInt("the number of days", 1, InstanceBuilder.MOST_DAYS));
    int capacity = tokens.nextInt("the vehicle capacity", 1, 1_000_000_000);
    int trucks = tokens.nextInt("the number of vehicles", 1, InstanceBuilder.MOST_TRUCKS);
    for (int truck = 1; truck <= trucks; truck++) {
      builder.addTruck(Integer.toString(truck), capacity);
    }
    for (int site = 0; site < sites; site++) {
      boolean isDepot = site == Geography.DEPOT;
      NodeLine line =
          isDepot
              ? NodeLine.read(tokens, "x", "y", "stock", "production", "holding cost")
              : NodeLine.read(
                  tokens, "x", "y", "stock", "maximum", "minimum", "use", "holding cost");
      line.apply(
          tokens,
          (id, values) -> {
            if (isDepot) {
              builder.geography.addDepot(id);
              builder.setSupply(values[2], values[3]);
            } else {
              builder.geography.addCustomer(id);
              builder.setTank(id, values[3], values[2]);
              builder.setSafetyStock(id, values[4]);
              builder.setUse(id, 1, values[5]);
            }
            builder.geography.locate(id, values[0], values[1]);
            builder.setHoldingCost(id, values[values.length - 1]);
          });
    }
    tokens.requireEnd();
    return builder;
  }

  /** A plan as the challenge wants it, with sites and trucks numbered in the problem's order. */
  public static String write(
      DailyInstance instance, List<Visit> plan, String processor, double seconds) {
    Map<List<Integer>, List<Visit>> routes =
        plan.stream()
            .collect(Collectors.groupingBy(visit -> List.of((int) visit.time(), visit.truck())));
    StringBuilder text = new StringBuilder();
    for (int day = 1; day <= instance.days(); day++) {
      text.append("Day ").append(day).append('\n');
      for (int truck = 0; truck < instance.trucks().size(); truck++) {
        text.append("Route ").append(truck + 1).append(": 0 - ");
        for (Visit visit : routes.getOrDefault(List.of(day, truck), List.of())) {
          text.append(visit.site())
              .append(" ( ")
              .append(Words.number(visit.quantity()))
              .append(" ) - ");
        }
        text.append("0\n");
      }
    }
    DailyChecker priced = new DailyChecker(instance, plan);
    return text
        + String.format(
            Locale.ROOT,
            "%s\n%.2f\n%.2f\n%.2f\n%s\n%.2f\n",
            Words.number(priced.travel(), 15),
            priced.customerHolding(),
            priced.depotHolding(),
            priced.verdict().objective(),
            processor.strip().replaceAll("\\s+", " "),
            seconds);
  }

  /**
   * Reads the routes of a solution. The costs that it claims are not trusted, and so not read. As
   * for the challenge's verifier, a file with comments may be a solver's log: whatever stands
   * before the first solution is skipped, and of several solutions the best is taken.
   */
  public static List<Visit> readPlan(DailyInstance instance, Input input) {
    TextFile file = input.text();
    String text = COMMENT.matcher(file.text()).replaceAll("");
    int[] starts = FIRST_DAY.matcher(text).results().mapToInt(MatchResult::start).toArray();
    if (text.equals(file.text()) || starts.length == 0) {
      return readSolution(instance, TextFile.of(file.name(), text).tokens());
    }
    List<List<Visit>> plans = new ArrayList<>();
    int line = 0;
    for (int solution = 0; solution < starts.length; solution++) {
      int from = solution == 0 ? 0 : starts[solution - 1];
      int to = solution + 1 < starts.length ? starts[solution + 1] : text.length();
      line += (int) text.substring(from, starts[solution]).chars().filter(c -> c == '\n').count();
      String own = "\n".repeat(line) + text.substring(starts[solution], to);
      plans.add(readSolution(instance, TextFile.of(file.name(), own).tokens()));
    }
    if (plans.size() > 1) {
      input
          .receipt()
          .doubt(
              file.name(),
              "",
              "of its " + plans.size() + " solutions, the cheapest that keeps the rules is taken",
              "to check another, keep only that one");
    }
    return Collections.min(
        plans,
        Comparator.comparing(
            plan -> new DailyChecker(instance, plan).verdict(),
            Comparator.comparing((Verdict verdict) -> !verdict.isFeasible())
                .thenComparingDouble(Verdict::objective)));
  }

  private static List<Visit> readSolution(DailyInstance instance, Tokens tokens) {
    List<Visit> plan = new ArrayList<>();
    for (int day = 1; day <= instance.days(); day++) {
      expect(tokens, "Day", Integer.toString(day));
      for (int truck = 0; truck < instance.trucks().size(); truck++) {
        expect(tokens, "Route", (truck + 1) + ":", "0", "-");
        for (int site = nextSite(tokens, instance);
            site != Geography.DEPOT;
            site = nextSite(tokens, instance)) {
          expect(tokens, "(");
          plan.add(new Visit(truck, site, day, tokens.nextNonNegative("a quantity")));
          expect(tokens, ")", "-");
        }
      }
    }
    tokens.nextNumber("the travel cost");
    return plan;
  }

  private static int nextSite(Tokens tokens, DailyInstance instance) {
    return tokens.nextInt("a node", 0, instance.geography().size() - 1);
  }

  private static void expect(Tokens tokens, String... words) {
    for (String word : words) {
      String found = tokens.next(Words.quote(word));
      if (!found.equals(word)) {
        throw tokens.error(
            Words.quote(found)
                + " stands where a DIMACS solution of this problem has "
                + Words.quote(word)
                + "; correct it");
      }
    }
  }
}

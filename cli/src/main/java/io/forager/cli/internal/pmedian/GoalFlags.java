package io.forager.cli.internal.pmedian;

import io.forager.cli.internal.frame.Choices;
import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.pmedian.Goal;
import io.forager.pmedian.PMedianProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is asked: the goal and its settings, and the ranges of a curve. */
final class GoalFlags {
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-|:)(\\d{1,9}))?");
  private static final String FRACTION = "(\\d{1,3}(?:\\.\\d{1,18})?|\\.\\d{1,18}) ?(%?)";
  private static final Pattern SHARES =
      Pattern.compile(FRACTION + "(?:(?:\\.\\.|-|:)" + FRACTION + ")?");

  /** A range of shares goes in steps of five points, or of one if it is this narrow. */
  private static final BigDecimal NARROW = new BigDecimal("0.1");

  private static final BigDecimal FINE_STEP = new BigDecimal("0.01");
  private static final BigDecimal COARSE_STEP = new BigDecimal("0.05");

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      order = 1,
      description =
          "distance, cost, cover, fewest or largest (default: cost if sites have a fixed_cost and"
              + " there is no -p, else distance).")
  private @Nullable String goal;

  @Option(
      names = {"-p", "--facilities"},
      paramLabel = "N|A..B",
      order = 1,
      description =
          "How many sites to open. A range also gives the objective against p; the plan is for B,"
              + " and limits apply to each p.")
  private @Nullable String facilities;

  @Option(
      names = "--radius",
      paramLabel = "R",
      order = 1,
      description = "How far a site covers, for the goals cover and fewest.")
  private @Nullable Double radius;

  @Option(
      names = "--share",
      paramLabel = "S|A..B",
      order = 1,
      description =
          "How much of the weight the goal fewest must cover, such as 0.9 or 90%% (default:"
              + " everyone). A range also gives the sites against the share.")
  private @Nullable String share;

  @Option(
      names = "--cost-per-distance",
      paramLabel = "C",
      order = 1,
      description =
          "What a unit of weight times a unit of distance costs, for the goal cost (default: 1).")
  private @Nullable Double costPerDistance;

  @Option(names = "--split", order = 5, description = "Let a client's load be shared among sites.")
  private boolean split;

  void applyTo(PMedianProblem.Builder builder) {
    goal().ifPresent(builder::goal);
    if (facilities != null && goal().equals(Optional.of(Goal.FEWEST))) {
      throw new InputException(
          "-p is "
              + facilities
              + ", but the goal fewest finds the number of sites; leave -p out, or give --goal"
              + " cover");
    }
    counts().ifPresent(counts -> builder.facilities(counts.most()));
    List<Double> shares = shares();
    if (!shares.isEmpty()) {
      builder.share(shares.get(shares.size() - 1));
    }
    Optional.ofNullable(radius).ifPresent(builder::radius);
    Optional.ofNullable(costPerDistance).ifPresent(builder::costPerDistance);
    builder.split(split);
  }

  /** An inclusive range of numbers of sites. */
  record Counts(int fewest, int most) {}

  Optional<Counts> counts() {
    if (facilities == null) {
      return Optional.empty();
    }
    Matcher range = COUNTS.matcher(facilities);
    if (!range.matches()) {
      throw new InputException(
          "-p is "
              + Words.quote(facilities)
              + "; give a number such as 5, or a range such as 2..10");
    }
    int fewest = Integer.parseInt(range.group(1));
    return Optional.of(
        new Counts(fewest, range.group(2) == null ? fewest : Integer.parseInt(range.group(2))));
  }

  /** The shares asked for, in rising order; none without the flag. */
  List<Double> shares() {
    if (share == null) {
      return List.of();
    }
    Matcher range = SHARES.matcher(share);
    if (!range.matches()) {
      throw badShare(share);
    }
    boolean isRange = range.group(3) != null;
    boolean inPercent = share.contains("%");
    BigDecimal least = new BigDecimal(range.group(1)).movePointLeft(inPercent ? 2 : 0);
    BigDecimal most =
        isRange ? new BigDecimal(range.group(3)).movePointLeft(inPercent ? 2 : 0) : least;
    if (least.signum() == 0 || least.compareTo(most) > 0 || most.compareTo(BigDecimal.ONE) > 0) {
      throw badShare(share);
    }
    BigDecimal step = most.subtract(least).compareTo(NARROW) <= 0 ? FINE_STEP : COARSE_STEP;
    return Stream.concat(
            Stream.iterate(least, each -> each.compareTo(most) < 0, step::add), Stream.of(most))
        .map(BigDecimal::doubleValue)
        .toList();
  }

  private Optional<Goal> goal() {
    return Optional.ofNullable(goal).map(word -> Choices.parse("--goal", word, Goal.class));
  }

  private static InputException badShare(String text) {
    return new InputException(
        "--share is "
            + Words.quote(text)
            + "; give a share above 0 and up to 1, such as 0.9 or 90%, or a range such as"
            + " 80..100%");
  }
}

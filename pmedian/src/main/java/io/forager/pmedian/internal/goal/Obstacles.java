package io.forager.pmedian.internal.goal;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.sort.Shortlist;
import io.forager.pmedian.internal.distance.Distances;
import io.forager.pmedian.internal.model.Checker;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Question;
import io.forager.pmedian.internal.model.Tolerances;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plain reasons why there is no plan, or why a plan leaves clients out. */
public final class Obstacles {
  private static final int PERCENT_DIGITS = 6;

  private Obstacles() {}

  /** The warnings that go with a plan: whom it leaves out, and why. */
  public static List<String> warnings(Plan plan) {
    Instance instance = plan.instance();
    if (instance.hasRadius()) {
      return plan.parts().stream().anyMatch(Plan.Part::isServed)
          ? List.of()
          : reachesNobody(instance, nearestDistances(instance)).stream().toList();
    }
    int[] unserved = plan.unserved().toArray();
    List<String> warnings = new ArrayList<>();
    for (boolean inReach : new boolean[] {false, true}) {
      int[] clients =
          Arrays.stream(unserved)
              .filter(client -> inReach == (plan.nearest()[client] != Instance.UNSERVED))
              .toArray();
      if (clients.length > 0) {
        warnings.add(
            (inReach
                    ? "the open sites in reach have no capacity left for "
                    : "no open site serves ")
                + named(instance, clients));
      }
    }
    return warnings;
  }

  /** What a sum or a single client shows without any search. */
  static Optional<String> whyImpossible(Instance instance) {
    if (instance.question().goal() != Question.Kind.FEWEST) {
      return instance.reach().hasGaps() ? Optional.empty() : tooLittleForAll(instance);
    }
    return outOfReach(instance)
        .or(
            () ->
                instance.question().share() == 1
                    ? tooLittleForAll(instance)
                    : tooLittleForShare(instance));
  }

  /** The reason where a search has proven that the capacities are too small. */
  static String noRoom(Instance instance) {
    double share = instance.question().share();
    String clients = share < 1 ? percent(share) + " of the weight" : "every client";
    String cures =
        (instance.hasRadius() ? "widen the radius" : "open more sites")
            + (instance.question().split()
                ? " or raise capacities"
                : ", raise capacities or allow --split");
    return "there is no way to fit %s into the capacities%s; %s"
        .formatted(clients, instance.hasRadius() ? " within the radius" : "", cures);
  }

  static String noWayFound() {
    return "no way was found to fit the clients into the capacities; allow more time, open more"
        + " sites or raise capacities";
  }

  private static Optional<String> outOfReach(Instance instance) {
    double radius = instance.question().radius();
    double[] nearest = nearestDistances(instance);
    int[] beyond =
        IntStream.range(0, nearest.length).filter(client -> nearest[client] > radius).toArray();
    long lost = Arrays.stream(beyond).mapToLong(client -> instance.reach().stakes()[client]).sum();
    if (instance.reach().excess(lost) == 0) {
      return Optional.empty();
    }
    double[] weights = instance.clients().weights();
    double total = Arrays.stream(weights).sum();
    double reached =
        total == 0
            ? 0
            : 1 - Arrays.stream(beyond).mapToDouble(client -> weights[client]).sum() / total;
    double farthest = Arrays.stream(nearest).max().orElseThrow();
    return reachesNobody(instance, nearest)
        .or(
            () ->
                Optional.of(
                    "a radius of %s leaves out %s, so at most %s of the weight can be covered; lower --share, or %s"
                        .formatted(
                            Words.number(instance.question().statedRadius()),
                            named(instance, beyond),
                            percent(reached),
                            Double.isFinite(farthest)
                                ? "widen the radius: " + roundedUp(farthest) + " reaches everyone"
                                : "add sites")));
  }

  private static Optional<String> reachesNobody(Instance instance, double[] nearest) {
    double least = Arrays.stream(nearest).min().orElseThrow();
    if (least <= instance.question().radius()) {
      return Optional.empty();
    }
    return Optional.of(
        "the radius of %s reaches nobody, since %s; check its unit, or widen it"
            .formatted(
                Words.number(instance.question().statedRadius()),
                Double.isFinite(least)
                    ? "the nearest client is " + roundedUp(least) + " from a site"
                    : "no client has a route to a site"));
  }

  private static Optional<String> tooLittleForAll(Instance instance) {
    double[] roomiest = roomiest(instance);
    double[] loads = instance.clients().loads();
    double demand = Arrays.stream(loads).sum();
    if (exceeds(demand, roomiest)) {
      return Optional.of(
          "the clients' loads add up to " + exactly(demand) + holdAtMost(instance, roomiest));
    }
    double largest = Arrays.stream(roomiest).max().orElse(0);
    return IntStream.range(0, instance.question().split() ? 0 : loads.length)
        .filter(client -> loads[client] > largest * (1 + Tolerances.DECIMALS))
        .mapToObj(
            client ->
                "client %s has a load of %s, but no site holds more than %s; allow --split, or raise a capacity"
                    .formatted(
                        Words.quote(instance.clients().ids().get(client)),
                        exactly(loads[client]),
                        exactly(largest)))
        .findFirst();
  }

  /**
   * Only where loads are the weights does a share of the one tell how much there is of the other.
   */
  private static Optional<String> tooLittleForShare(Instance instance) {
    double[] roomiest = roomiest(instance);
    double[] loads = instance.clients().loads();
    double share = instance.question().share();
    double demand = share * Arrays.stream(loads).sum();
    return Arrays.equals(loads, instance.clients().weights())
            && exceeds(demand * (1 - Tolerances.PROOF), roomiest)
        ? Optional.of(
            percent(share)
                + " of the weight is "
                + exactly(demand)
                + holdAtMost(instance, roomiest))
        : Optional.empty();
  }

  private static boolean exceeds(double demand, double[] capacities) {
    return demand > Arrays.stream(capacities).sum() * (1 + 2 * Tolerances.DECIMALS);
  }

  private static String holdAtMost(Instance instance, double[] roomiest) {
    return ", but %s%s can hold at most %s; %s sites or raise capacities"
        .formatted(
            instance.hasFreeCount() ? "all " : "",
            Words.count(roomiest.length, "site"),
            exactly(Arrays.stream(roomiest).sum()),
            instance.hasFreeCount() ? "add" : "open more");
  }

  /** The capacities of the required sites and of the largest others that may open with them. */
  private static double[] roomiest(Instance instance) {
    double[] capacities = instance.sites().capacities();
    return Arrays.stream(instance.allowedSites())
        .boxed()
        .sorted(
            Comparator.comparing((Integer site) -> !instance.sites().required()[site])
                .thenComparing(site -> -capacities[site]))
        .limit(instance.hasFreeCount() ? capacities.length : instance.facilities())
        .mapToDouble(site -> capacities[site])
        .toArray();
  }

  private static double[] nearestDistances(Instance instance) {
    Distances.Finder finder = instance.distances().among(instance.allowedSites());
    Shortlist shortlist = new Shortlist();
    return IntStream.range(0, instance.clientCount())
        .mapToDouble(
            client ->
                finder.find(client, 1, shortlist) == 0
                    ? Double.POSITIVE_INFINITY
                    : finder.distance(shortlist, 0))
        .toArray();
  }

  private static String named(Instance instance, int[] clients) {
    return Words.count(clients.length, "client")
        + ": "
        + Words.list(Arrays.stream(clients).mapToObj(instance.clients().ids()::get).toList());
  }

  /** Rounded down, so that the share named can be met. */
  private static String percent(double share) {
    return rounded(100 * share * (1 + Tolerances.DECIMALS), RoundingMode.FLOOR) + "%";
  }

  /** Rounded up, so that the radius named is enough. */
  private static String roundedUp(double distance) {
    return rounded(distance, RoundingMode.CEILING);
  }

  private static String rounded(double value, RoundingMode mode) {
    return Words.number(
        BigDecimal.valueOf(value).round(new MathContext(PERCENT_DIGITS, mode)).doubleValue());
  }

  private static String exactly(double amount) {
    return Words.number(amount, Checker.ALL_DIGITS);
  }
}

package io.forager.pmedian;

import io.forager.core.internal.check.Words;
import io.forager.pmedian.internal.model.Figures;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open sites and the site of each client. Immutable; {@link PMedianProblem#placement} makes
 * your own.
 */
public final class Placement {
  final Plan plan;
  private final Instance instance;

  Placement(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
  }

  /** The open sites, in the problem's order. */
  public List<String> sites() {
    return Arrays.stream(plan.sites()).mapToObj(instance.sites().ids()::get).toList();
  }

  /**
   * The site of a client, unless it is unserved. For a client that is shared it is the site with
   * the largest share, and for one that is not covered the nearest.
   */
  public Optional<String> siteOf(String client) {
    return shares(client).keySet().stream().findFirst();
  }

  /**
   * The sites of a client, each with its share. Without {@link PMedianProblem.Builder#split} there
   * is at most one. What is missing from a sum of 1 is unserved.
   */
  public Map<String, Double> shares(String client) {
    Map<String, Double> shares = new LinkedHashMap<>();
    plan.partsOf(instance.clients().ids().indexOf(client)).stream()
        .filter(this::travels)
        .forEach(
            part ->
                shares.merge(
                    instance.sites().ids().get(plan.destination(part)), part.share(), Double::sum));
    return Collections.unmodifiableMap(shares);
  }

  /** The clients that have no site, in whole or in part. */
  public List<String> unserved() {
    return clients(part -> !travels(part));
  }

  /**
   * The clients that are not covered, in whole or in part: no open site within the radius has room
   * for them. Under a goal without a radius these are the {@link #unserved}.
   */
  public List<String> uncovered() {
    return clients(part -> !part.isServed());
  }

  /** The weight that is covered or, under a goal without a radius, served. */
  public double coveredWeight() {
    return Figures.of(plan).servedWeight();
  }

  /** The rest of the weight. */
  public double uncoveredWeight() {
    return Figures.of(plan).unservedWeight();
  }

  /** The covered weight as a share of all; 1 if no client has any. */
  public double coveredShare() {
    Figures figures = Figures.of(plan);
    return figures.unservedWeight() == 0
        ? 1
        : figures.servedWeight() / (figures.servedWeight() + figures.unservedWeight());
  }

  /** The fixed costs of the open sites, as the goal counts them. */
  public double openingCost() {
    return instance.openingCost(plan.sites());
  }

  /** The summed load that each open site serves, in the order of {@link #sites}. */
  public Map<String, Double> loads() {
    Map<String, Double> loads = new LinkedHashMap<>();
    double[] summed = plan.loads();
    IntStream.concat(
            Arrays.stream(plan.sites()),
            plan.parts().stream().filter(Plan.Part::isServed).mapToInt(Plan.Part::site))
        .forEach(site -> loads.putIfAbsent(instance.sites().ids().get(site), summed[site]));
    return Collections.unmodifiableMap(loads);
  }

  /**
   * The weighted distance at its price, which with {@link #openingCost} makes up {@link Goal#COST}.
   */
  public double distanceCost() {
    return instance.question().costPerDistance() * weightedDistance();
  }

  /**
   * The mean distance, by weight, of the clients that have a site, covered or not; 0 if they have
   * none.
   */
  public double meanDistance() {
    double weight = travelling().mapToDouble(plan::weight).sum();
    return weight == 0 ? 0 : weightedDistance() / weight;
  }

  /** The largest distance of a client that has a site. */
  public double largestDistance() {
    return travelling().mapToDouble(plan::distance).max().orElse(0);
  }

  private double weightedDistance() {
    return travelling().mapToDouble(part -> plan.weight(part) * plan.distance(part)).sum();
  }

  private boolean travels(Plan.Part part) {
    return plan.destination(part) != Instance.UNSERVED;
  }

  private Stream<Plan.Part> travelling() {
    return plan.parts().stream().filter(this::travels);
  }

  private List<String> clients(Predicate<Plan.Part> having) {
    return plan.parts().stream()
        .filter(having)
        .map(part -> instance.clients().ids().get(part.client()))
        .distinct()
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that
        && sites().equals(that.sites())
        && instance.clients().ids().list().equals(that.instance.clients().ids().list())
        && instance.clients().ids().list().stream()
            .allMatch(client -> shares(client).equals(that.shares(client)));
  }

  @Override
  public int hashCode() {
    return sites().hashCode();
  }

  @Override
  public String toString() {
    return "sites " + Words.list(sites());
  }
}

package io.forager.pmedian;

import io.forager.core.internal.check.Words;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** The site that serves a client, unless it is unserved. */
  public Optional<String> siteOf(String client) {
    int site = plan.assignment()[instance.clients().ids().indexOf(client)];
    return site == Instance.UNSERVED
        ? Optional.empty()
        : Optional.of(instance.sites().ids().get(site));
  }

  /** The clients that no site serves. */
  public List<String> unserved() {
    return plan.unserved().mapToObj(instance.clients().ids()::get).toList();
  }

  /** The summed load of each open site's clients, in the order of {@link #sites}. */
  public Map<String, Double> loads() {
    Map<String, Double> loads = new LinkedHashMap<>();
    double[] summed = plan.loads();
    IntStream.concat(Arrays.stream(plan.sites()), served().map(client -> plan.assignment()[client]))
        .forEach(site -> loads.putIfAbsent(instance.sites().ids().get(site), summed[site]));
    return Collections.unmodifiableMap(loads);
  }

  /** The mean distance of the served clients, by weight; 0 if they have none. */
  public double meanDistance() {
    double[] weights = instance.clients().weights();
    double weight = served().mapToDouble(client -> weights[client]).sum();
    return weight == 0
        ? 0
        : served().mapToDouble(client -> weights[client] * distance(client)).sum() / weight;
  }

  /** The largest distance of a served client. */
  public double largestDistance() {
    return served().mapToDouble(this::distance).max().orElse(0);
  }

  private IntStream served() {
    return IntStream.range(0, instance.clientCount())
        .filter(client -> plan.assignment()[client] != Instance.UNSERVED);
  }

  private double distance(int client) {
    return instance.distances().between(client, plan.assignment()[client]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that
        && sites().equals(that.sites())
        && instance.clients().ids().list().equals(that.instance.clients().ids().list())
        && instance.clients().ids().list().stream()
            .allMatch(client -> siteOf(client).equals(that.siteOf(client)));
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

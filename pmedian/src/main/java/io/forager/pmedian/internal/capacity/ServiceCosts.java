package io.forager.pmedian.internal.capacity;

import io.forager.pmedian.internal.flow.Transport;
import io.forager.pmedian.internal.model.CompensatedSum;
import io.forager.pmedian.internal.model.Figures;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The costs by which regions are judged. They are the problem's own, but where distance is free it
 * still counts a little, so that sites drift towards their clients. Safe to share between threads.
 */
final class ServiceCosts {
  /** Where distance is free, all of it together costs this share of the cheapest site. */
  private static final double GUIDANCE = 0.01;

  /** A client that is not covered is taken to travel this many times as far as one may. */
  private static final double UNCOVERED_REACH = 1.5;

  final Instance instance;

  /** What the flow's costs are multiplied by. */
  final double scale;

  private final double[] rates;
  private final double uncoveredDistance;

  ServiceCosts(Instance instance) {
    this.instance = instance;
    double longest = instance.distances().longest();
    double travel = Arrays.stream(instance.clients().weights()).sum() * longest;
    OptionalDouble cheapest =
        Arrays.stream(instance.sites().fixedCosts()).filter(cost -> cost > 0).min();
    boolean guided = !instance.countsDistance() && cheapest.isPresent() && travel > 0;
    scale = guided ? GUIDANCE * cheapest.getAsDouble() / travel : 1;
    rates = new double[instance.clientCount()];
    Arrays.setAll(rates, client -> scale * Transport.pull(instance, client));
    boolean travelsAnyway = instance.hasRadius() || !instance.countsDistance();
    uncoveredDistance =
        travelsAnyway ? UNCOVERED_REACH * Math.min(longest, instance.question().radius()) : 0;
  }

  /** What a whole client costs at a site; infinite where the site would not serve it. */
  double of(int client, int site) {
    double distance = instance.distances().between(client, site);
    return distance < Double.POSITIVE_INFINITY && distance <= instance.question().radius()
        ? rates[client] * distance
        : Double.POSITIVE_INFINITY;
  }

  double fixed(int site) {
    return instance.sites().fixedCosts()[site];
  }

  double load(int client) {
    return instance.clients().loads()[client];
  }

  /** Groups parts by their sites, which are among these, and prices them. */
  Patch patch(int[] sites, List<Plan.Part> parts) {
    int[] sorted = sites.clone();
    Arrays.sort(sorted);
    List<List<Plan.Part>> grouped = new ArrayList<>();
    Arrays.stream(sorted).forEach(site -> grouped.add(new ArrayList<>()));
    List<Plan.Part> unserved = new ArrayList<>();
    for (Plan.Part part : parts) {
      (part.isServed() ? grouped.get(Arrays.binarySearch(sorted, part.site())) : unserved)
          .add(part);
    }
    return patch(
        IntStream.range(0, sorted.length)
            .mapToObj(slot -> cluster(sorted[slot], grouped.get(slot)))
            .toList(),
        unserved);
  }

  Patch patch(List<Cluster> clusters, List<Plan.Part> unserved) {
    long shortfall = 0;
    double cost = 0;
    for (Cluster cluster : clusters) {
      cost += cluster.cost();
    }
    for (Plan.Part part : unserved) {
      shortfall += Figures.stake(instance, part);
      cost += part.share() * rates[part.client()] * uncoveredDistance;
    }
    return new Patch(clusters, unserved, new Score(shortfall, cost));
  }

  /** The same parts at another site. */
  Cluster moved(Cluster cluster, int site) {
    List<Plan.Part> parts = new ArrayList<>(cluster.parts().size());
    cluster.parts().forEach(part -> parts.add(new Plan.Part(part.client(), site, part.share())));
    return cluster(site, parts);
  }

  /** What these parts would cost at a site, with the site itself. */
  double at(int site, List<Plan.Part> parts) {
    double cost = fixed(site);
    for (Plan.Part part : parts) {
      cost += part.share() * of(part.client(), site);
    }
    return cost;
  }

  private Cluster cluster(int site, List<Plan.Part> parts) {
    CompensatedSum load = new CompensatedSum();
    parts.forEach(part -> load.add(part.share() * load(part.client())));
    return new Cluster(site, parts, load.value(), at(site, parts));
  }
}

package io.forager.networkdesign.internal.project;

import io.forager.networkdesign.internal.equilibrium.GradientProjection;
import io.forager.networkdesign.internal.equilibrium.LinkCosts;
import io.forager.networkdesign.internal.model.Reachability;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The system optimum of a branch, with its open projects bought in any share and the budget priced
 * by a multiplier. Its marginal times serve as the prices of a {@link PriceBound}, which is valid
 * after any round, so a branch is given up or split as soon as its fate is clear. Not thread-safe.
 */
final class Relaxation {
  /** Prices may be many times the costs, so this share of their sum is given up to rounding. */
  private static final double ROUNDING = 1e-13;

  /** The most by which one round multiplies or divides the price of money. */
  private static final double MOST_PRICE_STEP = 1.3;

  /** Missing the budget by some money leaves about this share of its price to be gained. */
  private static final double GAIN_FROM_PRICING = 0.25;

  /** Below this gap further rounds add nothing that matters beside the price of selfish routing. */
  private static final double FINE_GAP = 1e-7;

  private final Funding funding;
  private final ProjectSpace space;
  private final GradientProjection equilibrium;
  private final Reachability reachability;

  /** By link: its road, unless it is an open site. */
  private final List<Road> roads;

  /** By project: its cost for each of its links. */
  private final double[] moneyPerSite;

  /** No route takes a link twice, so no flow exceeds all demand. */
  private final double mostFlow;

  /**
   * A branch with what the relaxation has learnt of it.
   *
   * @param prices empty if none of its plans gives every trip a route, or time ran out
   */
  record Outcome(Branch branch, Optional<PriceBound> prices) {}

  Relaxation(Funding funding, BooleanSupplier timeIsUp) {
    this.funding = funding;
    space = funding.space();
    equilibrium = GradientProjection.ofSystemOptimum(space.network, timeIsUp);
    reachability = new Reachability(space.network);
    roads = new ArrayList<>(space.network.roads);
    int[] sites = new int[space.size()];
    space.sites.forEach(site -> site.versions().forEach(version -> sites[version.project()]++));
    moneyPerSite =
        IntStream.range(0, sites.length)
            .mapToDouble(at -> space.costs[at] / Math.max(1, sites[at]))
            .toArray();
    mostFlow =
        space.network.origins.stream()
            .flatMapToDouble(origin -> Arrays.stream(origin.demand))
            .sum();
  }

  /** Loads today's network from empty; false if time ran out. */
  boolean start() {
    return equilibrium.start();
  }

  /** Takes over the routes of another, so that what follows does not depend on what went before. */
  void startFrom(Relaxation other) {
    equilibrium.copyRoutes(other.equilibrium.routes());
  }

  /**
   * Makes up to so many rounds. It stops once the bound reaches a cutoff, or a finite one is
   * plainly out of reach.
   */
  Outcome solve(Branch branch, double cutoff, int rounds) {
    List<OpenSite> open = install(branch);
    if (space.mayCutOff && !reachability.servesAll(equilibrium.links().charges())) {
      return new Outcome(branch.bounded(Double.POSITIVE_INFINITY), Optional.empty());
    }
    double room = funding.budget() - space.spending(branch.built());
    boolean binds = space.spending(branch.open()) > room && room > 0;
    double moneyPrice = branch.moneyPrice();
    PriceBound best = null;
    for (int round = 0; round < rounds; round++) {
      if (round == 0 || binds) {
        charge(open, funding.theta() + (binds ? moneyPrice : 0));
      }
      if (round == 0) {
        equilibrium.resume();
      } else {
        equilibrium.reprice();
        equilibrium.improve();
      }
      double gap = equilibrium.measure();
      if (Double.isNaN(gap)) {
        return new Outcome(branch, Optional.empty());
      }
      PriceBound prices = prices(open);
      best = best == null || prices.of(branch) > best.of(branch) ? prices : best;
      double spending =
          open.stream()
              .mapToDouble(site -> site.spending(equilibrium.links().flow(site.link), moneyPerSite))
              .sum();
      double reach =
          equilibrium.excessCost()
              + (binds ? GAIN_FROM_PRICING * moneyPrice * Math.abs(spending - room) : 0);
      boolean hopeless = Double.isFinite(cutoff) && prices.of(branch) + reach < cutoff;
      if (best.of(branch) >= cutoff || hopeless || (gap < FINE_GAP && !binds)) {
        break;
      }
      moneyPrice *=
          binds
              ? Math.max(1 / MOST_PRICE_STEP, Math.min(MOST_PRICE_STEP, Math.sqrt(spending / room)))
              : 1;
    }
    Branch priced = new Branch(branch.built(), branch.open(), branch.bound(), moneyPrice);
    return new Outcome(
        best == null ? priced : priced.bounded(best.of(branch)), Optional.ofNullable(best));
  }

  private List<OpenSite> install(Branch branch) {
    List<OpenSite> open = new ArrayList<>();
    for (Site site : space.sites) {
      Road standing = site.roadIn(branch.built());
      List<Site.Version> options =
          site.versions().stream().filter(version -> branch.open().get(version.project())).toList();
      if (options.isEmpty()) {
        roads.set(site.link(), standing);
        equilibrium.links().replace(site.link(), standing);
      } else {
        OpenSite relaxed = new OpenSite(site.link(), standing, options, mostFlow);
        open.add(relaxed);
        equilibrium.links().replace(site.link(), relaxed, relaxed.roads());
      }
    }
    return open;
  }

  private void charge(List<OpenSite> open, double priceOfMoney) {
    open.forEach(site -> site.charge(project -> priceOfMoney * moneyPerSite[project]));
  }

  private PriceBound prices(List<OpenSite> open) {
    LinkCosts links = equilibrium.links();
    double[] gains = new double[space.size()];
    BitSet isOpen = new BitSet();
    double surplus = 0;
    for (OpenSite site : open) {
      isOpen.set(site.link);
      double price = links.time(site.link);
      double standing = Surplus.of(site.standing, price, mostFlow);
      surplus += standing;
      for (Site.Version option : site.options) {
        gains[option.project()] +=
            Math.max(0, Surplus.of(option.road(), price, mostFlow) - standing);
      }
    }
    for (int link = 0; link < roads.size(); link++) {
      double flow = links.flow(link);
      // At its own marginal time a link earns most with the flow that it has.
      surplus +=
          flow > 0 && !isOpen.get(link)
              ? flow * (links.time(link) - roads.get(link).time(flow))
              : 0;
    }
    double cheapest = equilibrium.totalCost() - equilibrium.excessCost();
    double rounding = ROUNDING * (equilibrium.totalCost() + surplus + Arrays.stream(gains).sum());
    return new PriceBound(funding, cheapest - surplus - rounding, gains);
  }
}

package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.StopReason;
import io.forager.core.testing.Soak;
import io.forager.networkdesign.Scenario.Offer;
import io.forager.networkdesign.Scenario.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Flows against {@link Wardrop}'s conditions, designs and their bounds against a grid, and projects
 * against {@link EveryPlan}.
 */
class NetworkSoakTest extends Soak {
  /** Selfish routing costs at most 2.151 times the least total cost, for powers up to 4. */
  private static final double PRICE_OF_ANARCHY = 2.2;

  /** What two equilibria's total costs may differ by, at gaps of 1e-11. */
  private static final double EQUILIBRIUM = 1e-5;

  /** Two choices share a steep link, and nearly undo each other's shifts. */
  @Override
  protected LongStream hardSeeds() {
    return LongStream.of(4832, 8911);
  }

  @Override
  protected void tryInstance(long seed) {
    Scenario given = new Scenario(seed);
    Wardrop empty = new Wardrop(given, new double[given.links.size()]);
    if (given.demand.stream().anyMatch(trips -> Double.isInfinite(empty.cheapest(trips)))) {
      assertThatThrownBy(() -> given.traffic().build())
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no route");
    } else if (!given.schemes.isEmpty()) {
      tryProjects(given, seed);
    } else if (given.offers.isEmpty()) {
      tryAssignment(given, seed);
    } else {
      tryDesign(given, seed);
    }
  }

  private static void tryAssignment(Scenario given, long seed) {
    AssignmentProblem problem = given.traffic().build();
    Result<Flows> result = AssignmentSolvers.standard().solve(problem);
    assertTrue(given, result, 1e-12);
    AssignmentSettings brief = AssignmentSettings.builder().iterations(60).build();
    List<Solver<AssignmentProblem, Flows>> others =
        List.of(
            AssignmentSolvers.frankWolfe(brief),
            AssignmentSolvers.conjugate(brief),
            AssignmentSolvers.biconjugate(brief));
    Result<Flows> rough = others.get((int) (seed / 3 % 3)).solve(problem);
    assertTrue(given, rough, 1e-4);
    assertTrue(
        given,
        AssignmentSolvers.standard().solve(problem, rough.solution(), SolveOptions.defaults()),
        1e-12);
    if (given.wild || !given.effects.isEmpty()) {
      return;
    }
    assertThat(result.gap().orElseThrow()).as("the gap is useful").isLessThan(1e-7);
    assertSame(result, given.traffic("other ", 1, true), 1);
    assertSame(result, given.traffic("", 1e3 / 7, false), 1e3 / 7);
    assertSame(
        result,
        given.traffic().link(Link.closed("0", "1")).link(Link.bpr("1", "dead end", 1e-3, 1e12)),
        1);
  }

  /** The flows carry every trip by the rules, and are as near equilibrium as the result says. */
  private static void assertTrue(Scenario given, Result<Flows> result, double wantedGap) {
    assertNothingWithdrawn(result);
    Flows flows = result.solution();
    Wardrop model = new Wardrop(given, new double[given.links.size()]);
    for (int index = 0; index < given.classes.size(); index++) {
      int vehicles = index;
      double cars = given.classes.get(vehicles).cars();
      Arrays.setAll(model.flows[vehicles], link -> flows.flow("class " + vehicles, link) * cars);
      assertBalanced(given, model, vehicles);
    }
    assertTurnsAllowed(flows, model);
    assertThat(flows.totalCost()).isCloseTo(model.total(false), within(1e-12 * flows.totalCost()));
    // The slopes of custom curves are numerical.
    double rounding = given.systemOptimum && given.has(Scenario.Kind.CUSTOM) ? 1e-7 : 1e-13;
    assertThat(result.gap().orElseThrow())
        .as("gap")
        .isCloseTo(model.gap(), within(rounding + 1e-7 * Math.abs(model.gap())));
    if (result.stopReason() == StopReason.CONVERGED) {
      assertThat(model.gap()).as("converged gap").isLessThanOrEqualTo(wantedGap + rounding);
    } else if (model.gap() > wantedGap + rounding) {
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("not converged"));
    }
    if (flows.hasRoutes()) {
      given.demand.forEach(trips -> assertRouted(given, flows, trips));
    }
    Trips pair = given.demand.get(0);
    String prefix = given.district.isEmpty() ? "" : "z";
    assertThat(
            flows.skims("class " + pair.vehicles()).cost(prefix + pair.from(), prefix + pair.to()))
        .as("skim")
        .isCloseTo(model.skim(pair), within(1e-12 * model.skim(pair)));
  }

  /** No traffic makes a banned turn, and the model is charged for the others. */
  private static void assertTurnsAllowed(Flows flows, Wardrop model) {
    flows
        .turningVolumes()
        .forEach(
            (from, volumes) ->
                volumes.forEach(
                    (onto, volume) -> {
                      double penalty =
                          model.penalty(flows.network.link(from), flows.network.link(onto));
                      assertThat(penalty).as("a turn that is made").isFinite();
                      model.timeInTurns += volume * penalty;
                    }));
  }

  private static void tryProjects(Scenario given, long seed) {
    EveryPlan plans = new EveryPlan(given);
    int[] allowed = plans.allowed().toArray();
    if (allowed.length == 0 || plans.hasImpossibleProject()) {
      assertThatThrownBy(() -> given.design(given.traffic()).build())
          .isInstanceOf(InputException.class);
      return;
    }
    DesignProblem problem = given.design(given.traffic()).build();
    Result<Design> result =
        DesignSolvers.standard().solve(problem, SolveOptions.builder().seed(seed).build());
    assertNothingWithdrawn(result);
    if (!result.hasSolution()) {
      assertThat(Arrays.stream(allowed).mapToObj(plans::objective))
          .containsOnly(OptionalDouble.of(Double.POSITIVE_INFINITY));
      return;
    }
    int chosen =
        result.solution().projects().stream()
            .mapToInt(name -> 1 << Integer.parseInt(name.substring(1)))
            .sum();
    assertThat(allowed).contains(chosen);
    if (!given.effects.isEmpty()) {
      assertThat(result.bound()).isEmpty();
      return;
    }
    double best =
        Arrays.stream(allowed)
            .mapToDouble(plan -> plans.objective(plan).orElse(Double.POSITIVE_INFINITY))
            .min()
            .orElseThrow();
    assertThat(result.bound().orElse(0)).as("bound").isLessThanOrEqualTo(best * (1 + EQUILIBRIUM));
    if (result.warnings().isEmpty()) {
      plans
          .objective(chosen)
          .ifPresent(
              value ->
                  assertThat(result.objective()).isCloseTo(value, within(EQUILIBRIUM * value)));
      assertThat(result.objective())
          .as("the best plan")
          .isLessThanOrEqualTo(best * (1 + EQUILIBRIUM));
    }
    if (!given.wild && !given.has(Scenario.Kind.CUSTOM)) {
      assertThat(result.stopReason()).isEqualTo(StopReason.PROVEN);
    }
  }

  /** Each node is judged by its own size. */
  private static void assertBalanced(Scenario given, Wardrop model, int vehicles) {
    double[] in = new double[given.nodes];
    double[] out = new double[given.nodes];
    for (int link = 0; link < given.links.size(); link++) {
      double flow = model.flows[vehicles][link];
      assertThat(flow)
          .isBetween(0.0, Double.isFinite(model.cost(vehicles, link, false)) ? 1e15 : 0);
      out[given.links.get(link).from()] += flow;
      in[given.links.get(link).to()] += flow;
    }
    for (int node = 0; node < given.nodes; node++) {
      double starting = 0;
      double ending = 0;
      for (Trips trips : given.demand) {
        starting += trips.vehicles() == vehicles && trips.from() == node ? model.cars(trips) : 0;
        ending += trips.vehicles() == vehicles && trips.to() == node ? model.cars(trips) : 0;
      }
      assertThat(in[node] + starting)
          .as("balance")
          .isCloseTo(out[node] + ending, within(1e-11 * (in[node] + starting)));
      if (given.terminals.contains(node)) {
        assertThat(out[node]).as("through traffic").isCloseTo(starting, within(1e-11 * starting));
      }
    }
  }

  private static void assertRouted(Scenario given, Flows flows, Trips pair) {
    double wanted =
        given.demand.stream()
            .filter(
                trips ->
                    trips.vehicles() == pair.vehicles()
                        && trips.from() == pair.from()
                        && trips.to() == pair.to())
            .mapToDouble(Trips::count)
            .sum();
    double routed =
        flows.routes(given.name(pair.from()), given.name(pair.to())).stream()
            .filter(route -> route.vehicleClass().equals("class " + pair.vehicles()))
            .mapToDouble(Route::flow)
            .sum();
    assertThat(routed).as("trips on routes").isCloseTo(wanted, within(1e-11 * wanted));
  }

  private static void assertSame(
      Result<Flows> result, AssignmentProblem.Builder other, double unit) {
    assertThat(AssignmentSolvers.standard().solve(other.build()).objective() / unit)
        .as("the objective in another guise")
        .isCloseTo(result.objective(), within(1e-7 * result.objective()));
  }

  private static void tryDesign(Scenario given, long seed) {
    DesignProblem problem = given.design(given.traffic()).build();
    SolveOptions options =
        SolveOptions.builder().seed(seed).evaluationLimit(given.wild ? 100 : 600).build();
    Result<Design> result = DesignSolvers.standard().solve(problem, options);
    assertTrue(given, result);
    if (seed % 4 == 0) {
      SolveOptions brief = SolveOptions.builder().seed(seed).evaluationLimit(30).build();
      List<Solver<DesignProblem, Design>> others =
          List.of(DesignSolvers.diploid(), DesignSolvers.simpleGa(), DesignSolvers.statisticalGa());
      assertTrue(given, others.get((int) (seed / 12 % 3)).solve(problem, brief));
    }
    if (!given.effects.isEmpty()) {
      assertThat(result.bound()).isEmpty();
      return;
    }
    double bestOnGrid =
        grid(given).stream()
            .flatMapToDouble(point -> value(given, point).stream())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    assertThat(result.bound().orElse(0))
        .as("bound")
        .isLessThanOrEqualTo(bestOnGrid * (1 + EQUILIBRIUM));
    if (!given.wild) {
      assertThat(result.objective())
          .as("the design is useful")
          .isLessThanOrEqualTo(1.01 * bestOnGrid);
    }
    if (!given.wild && given.isPolynomial()) {
      assertThat(result.bound().orElseThrow())
          .as("the bound is useful")
          .isGreaterThan(result.objective() / PRICE_OF_ANARCHY);
    }
  }

  /** The design keeps its bounds and the budget, and costs what is stated. */
  private static void assertTrue(Scenario given, Result<Design> result) {
    assertNothingWithdrawn(result);
    double[] expansions = result.solution().expansions();
    double[] others = expansions.clone();
    for (Offer offer : given.offers) {
      assertThat(expansions[offer.link()]).isBetween(offer.least(), offer.most());
      others[offer.link()] = 0;
    }
    assertThat(others).containsOnly(0);
    assertThat(spending(given, expansions)).isLessThanOrEqualTo(given.budget * (1 + 1e-12));
    if (given.effects.isEmpty() && result.warnings().isEmpty()) {
      value(given, expansions)
          .ifPresent(
              value ->
                  assertThat(result.objective()).isCloseTo(value, within(EQUILIBRIUM * value)));
    }
  }

  /** Each candidate at its least, and at a few multiples of its link's capacity up to its most. */
  private static List<double[]> grid(Scenario given) {
    List<double[]> points = List.of(new double[given.links.size()]);
    for (Offer offer : given.offers) {
      double capacity = given.links.get(offer.link()).capacity();
      double[] steps =
          DoubleStream.of(0, 0.1, 0.3, 0.8, 2, 8)
              .map(share -> Math.min(offer.most(), offer.least() + share * capacity))
              .distinct()
              .toArray();
      List<double[]> longer = new ArrayList<>();
      for (double[] point : points) {
        for (double step : steps) {
          longer.add(point.clone());
          longer.get(longer.size() - 1)[offer.link()] = step;
        }
      }
      points = longer;
    }
    return points.stream().filter(point -> spending(given, point) <= given.budget).toList();
  }

  private static OptionalDouble value(Scenario given, double[] expansions) {
    return new Wardrop(given, expansions)
        .settle().stream()
            .map(travel -> travel + given.theta * spending(given, expansions))
            .findFirst();
  }

  private static double spending(Scenario given, double[] expansions) {
    return given.offers.stream()
        .mapToDouble(offer -> given.spending(offer, expansions[offer.link()]))
        .sum();
  }
}

package io.forager.benchmarks.lotsizing;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.lotsizing.internal.bound.Requirements;
import io.forager.lotsizing.internal.model.BillOfMaterials;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * HiGHS on a strong model of one plant with several levels: the textbook form with (l,S)
 * inequalities on every product's echelon stock. OR-Tools hands back nothing when HiGHS runs out of
 * time, so the plan's cost and the bound are read from its log. The solution is just that cost.
 * That log also goes to the console, so use {@code --out} for clean tables.
 */
final class HighsPeer implements Solver<Instance, Double> {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int LONGEST_RUN = 6;

  /** As for our own solvers, a proof is a bound within this share of the plan. */
  private static final double PROOF = 1e-6;

  @Override
  public Result<Double> solve(Instance problem, Double start, SolveOptions options) {
    return solve(problem, options);
  }

  @Override
  public Result<Double> solve(Instance problem, SolveOptions options) {
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver("HIGHS");
    try (Search<Double> search = Search.start(Sense.MIN, options)) {
      new Model(problem, solver).build();
      String log = run(solver, search);
      double cost = figure(log, "Primal bound");
      double bound = figure(log, "Dual bound");
      if (Double.isFinite(cost)) {
        search.offer(cost, cost);
        search.offerBound(bound >= cost * (1 - PROOF) ? cost : bound);
      }
      return search.finish(own -> Verdict.of(own, 0, List.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      solver.delete();
    }
  }

  private static String run(MPSolver solver, Search<?> search) throws IOException {
    Path log = Files.createTempFile("highs", ".log");
    solver.enableOutput();
    search.timeLeft().ifPresent(left -> solver.setTimeLimit(Math.max(1, left.toMillis())));
    solver.setSolverSpecificParametersAsString(
        "log_to_console=false\nthreads=1\nmip_rel_gap=%s\nrandom_seed=%d\nlog_file=%s"
            .formatted(PROOF / 10, search.options().seed() & Integer.MAX_VALUE, log));
    try {
      solver.solve();
      return Files.readString(log);
    } catch (IllegalArgumentException unknownStatus) {
      return Files.readString(log);
    } finally {
      Files.delete(log);
    }
  }

  private static double figure(String log, String name) {
    Matcher found = Pattern.compile(name + " +(-?[0-9][0-9.e+-]*)").matcher(log);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }

  /** For one site, one resource for each product, and no rules but capacity and carry-over. */
  private static final class Model {
    private final Instance instance;
    private final MPSolver solver;
    private final Requirements requirements;
    private final int periods;
    private final MPVariable[][] lots;
    private final MPVariable[][] setups;
    private final MPVariable[][] carried;

    Model(Instance instance, MPSolver solver) {
      this.instance = instance;
      this.solver = solver;
      requirements = Requirements.binding(instance);
      periods = instance.periods();
      lots = new MPVariable[instance.products()][periods];
      setups = new MPVariable[instance.products()][periods];
      carried = new MPVariable[instance.products()][periods + 1];
    }

    void build() {
      for (int product : instance.bom().parentsFirst()) {
        addLots(product);
        addStock(product);
        addInequalities(product);
      }
      for (int resource : instance.machines()) {
        IntStream.range(0, periods).forEach(period -> addResource(resource, period));
      }
    }

    private void addLots(int product) {
      int resource = instance.resourcesOf(product)[0];
      for (int period = 0; period <= periods; period++) {
        boolean carries = instance.carriesOver() && period > 0 && period < periods;
        carried[product][period] = solver.makeIntVar(0, carries ? 1 : 0, "");
      }
      for (int period = 0; period < periods; period++) {
        double most = instance.fittingLot(product, resource, period);
        lots[product][period] = solver.makeNumVar(0, most, "");
        setups[product][period] = solver.makeBoolVar("");
        solver
            .objective()
            .setCoefficient(
                setups[product][period], instance.get(Term.SETUP_COST, product, resource, period));
        MPConstraint ready = solver.makeConstraint(0, NONE);
        ready.setCoefficient(lots[product][period], -1);
        ready.setCoefficient(setups[product][period], most);
        ready.setCoefficient(carried[product][period], most);
      }
    }

    private void addStock(int product) {
      MPVariable before = null;
      for (int period = 0; period < periods; period++) {
        double needed =
            instance.get(Term.DEMAND, product, 0, period) - instance.inflows(product, 0)[period];
        MPVariable stock = solver.makeNumVar(0, NONE, "");
        solver
            .objective()
            .setCoefficient(stock, instance.get(Term.HOLDING_COST, product, 0, period));
        MPConstraint balance = solver.makeConstraint(needed, needed);
        balance.setCoefficient(stock, -1);
        if (before != null) {
          balance.setCoefficient(before, 1);
        }
        if (period >= instance.leastLeadTime(product)) {
          balance.setCoefficient(lots[product][period - instance.leastLeadTime(product)], 1);
        }
        for (BillOfMaterials.Use use : instance.bom().parentsOf(product)) {
          balance.setCoefficient(lots[use.parent()][period], -use.quantity());
        }
        before = stock;
      }
    }

    private void addInequalities(int product) {
      int lead = instance.leastLeadTime(product);
      MPVariable before = solver.makeNumVar(0, 0, "");
      for (int first = lead; first < periods; first++) {
        for (int last = first; last < Math.min(periods, first + LONGEST_RUN); last++) {
          double total = requirements.by(product, last);
          MPConstraint run =
              solver.makeConstraint(total - requirements.by(product, first - 1), NONE);
          run.setCoefficient(before, 1);
          run.setCoefficient(
              carried[product][first - lead], total - requirements.by(product, first - 1));
          for (int ready = first; ready <= last; ready++) {
            run.setCoefficient(
                setups[product][ready - lead], total - requirements.by(product, ready - 1));
          }
        }
        MPVariable echelon = solver.makeNumVar(0, NONE, "");
        MPConstraint balance =
            solver.makeConstraint(requirements.in(product, first), requirements.in(product, first));
        balance.setCoefficient(before, 1);
        balance.setCoefficient(lots[product][first - lead], 1);
        balance.setCoefficient(echelon, -1);
        before = echelon;
      }
    }

    private void addResource(int resource, int period) {
      int[] users =
          IntStream.range(0, instance.products())
              .filter(product -> instance.resourcesOf(product)[0] == resource)
              .toArray();
      MPConstraint time = solver.makeConstraint(-NONE, instance.capacity(resource, period));
      MPConstraint onlyOne = solver.makeConstraint(-NONE, 1);
      List<MPVariable> passing = new ArrayList<>();
      for (int product : users) {
        time.setCoefficient(
            lots[product][period], instance.get(Term.UNIT_TIME, product, resource, period));
        time.setCoefficient(
            setups[product][period], instance.get(Term.SETUP_TIME, product, resource, period));
        onlyOne.setCoefficient(carried[product][period], 1);
        MPVariable through = solver.makeNumVar(0, 1, "");
        passing.add(through);
        MPConstraint wasCarried = solver.makeConstraint(0, NONE);
        wasCarried.setCoefficient(carried[product][period], 1);
        wasCarried.setCoefficient(through, -1);
        MPConstraint wasSetUp = solver.makeConstraint(0, NONE);
        wasSetUp.setCoefficient(carried[product][period + 1], -1);
        wasSetUp.setCoefficient(setups[product][period], 1);
        wasSetUp.setCoefficient(through, 1);
      }
      for (int product : users) {
        MPConstraint undisturbed = solver.makeConstraint(-NONE, 1);
        undisturbed.setCoefficient(setups[product][period], 1);
        passing.forEach(through -> undisturbed.setCoefficient(through, 1));
      }
    }
  }
}

package io.forager.lotsizing.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.core.Search;
import io.forager.lotsizing.internal.mip.NativeSolver.End;
import io.forager.lotsizing.internal.model.LotRule;
import io.forager.lotsizing.internal.model.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One model, stated in the problem's units and solved in units that suit a native solver. Its
 * quantities come back with every switch wholly on or off. Its bound is passed on only if its
 * numbers lie in the range where the solver's tolerances mean something.
 */
final class Mip implements AutoCloseable {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** That range, for scaled coefficients and limits. */
  private static final double LEAST_SAFE = 1e-5;

  private static final double MOST_SAFE = 1e7;

  /**
   * No unit is priced above so many whole plans, and a lower price keeps the bound valid.
   * Presolving spreads a price over other variables, where a huge one drowns the real costs and
   * gives a false bound. So the price times the largest variable stays within this reach, if it
   * can.
   */
  private static final double MOST_PROHIBITIVE = 100;

  private static final double LEAST_PROHIBITIVE = 2;
  private static final double PROHIBITIVE_REACH = 1e6;

  /** What the solver's tolerances may hide, in its unit of cost. */
  private static final double COST_DOUBT = 1e-4;

  /** The solver cannot tell the ends of a range apart that is this share of a row's limit. */
  private static final double UNSEEN = 1e-7;

  /** A scaled quantity above this has passed a switch that is off. */
  private static final double LEAK = 1e-9;

  private final NativeSolver solver;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<MPVariable> hinted = new ArrayList<>();
  private final DoubleStream.Builder hints = DoubleStream.builder();
  private double constant;
  private double largestNumber;
  private boolean hasIntegers;

  /**
   * What a solve found.
   *
   * @param bound infinite if the solver says that there is no plan
   * @param leaked whether the solver let a quantity by a switch that was off
   * @param coarse whether the plan costs too little for the unit of cost that was chosen
   */
  record Outcome(End end, double bound, long nodes, boolean safe, boolean leaked, boolean coarse) {
    /** That of a model with nothing in it. */
    static final Outcome EMPTY = new Outcome(End.SOLVED, 0, 0, true, false, true);

    boolean solved() {
      return end == End.SOLVED;
    }

    /**
     * The same for a model that may leave out the best plan. With a cost known, the next need not.
     */
    Outcome withoutBound() {
      return new Outcome(end, -INFINITY, nodes, safe, leaked, true);
    }

    /** This solved part of a problem together with the next. */
    Outcome then(Outcome next) {
      return new Outcome(
          next.end,
          next.solved() ? bound + next.bound : next.bound,
          nodes + next.nodes,
          safe && next.safe,
          leaked || next.leaked,
          coarse && next.coarse);
    }
  }

  /** A quantity or a switch. */
  static final class Variable {
    private final MPVariable handle;
    private final double unit;
    private final double most;
    private final double cost;
    private final boolean whole;
    private double value;

    private Variable(MPVariable handle, double unit, double most, double cost, boolean whole) {
      this.whole = whole;
      this.handle = handle;
      this.unit = unit;
      this.most = most;
      this.cost = cost;
    }

    /** Its limit, in its unit. */
    private double steps() {
      return whole ? Math.rint(most / unit) : most / unit;
    }

    /** Its value in the plan found. */
    double value() {
      return value;
    }
  }

  /** A sum between limits. */
  final class Row {
    private final MPConstraint handle;
    private final double unit;
    private final boolean limited;

    private Row(double least, double most, double unit) {
      this.unit = unit;
      limited = Double.isFinite(least) || Double.isFinite(most);
      handle = solver.model.makeConstraint(noted(least / unit), noted(most / unit));
    }

    void add(Variable variable, double coefficient) {
      if (limited) {
        handle.setCoefficient(variable.handle, noted(coefficient * variable.unit / unit));
      }
    }

    double unit() {
      return unit;
    }
  }

  private record Link(Variable quantity, Variable onOff) {
    boolean leaks() {
      return onOff.value < 0.5 && quantity.value > LEAK * quantity.unit;
    }
  }

  Mip(Backend backend) {
    solver = new NativeSolver(backend);
  }

  /** A quantity that may be fractional. */
  Variable amount(double most, double cost, double unit) {
    return variable(most, cost, unit, false);
  }

  /** A quantity that is given. */
  Variable given(double quantity, double cost, double unit) {
    Variable given = amount(quantity, cost, unit);
    given.handle.setLb(quantity / unit);
    return given;
  }

  /** A whole multiple of a step. */
  Variable multiple(double most, double cost, double step) {
    return variable(
        new LotRule(0, step).roundDown(most * (1 + Tolerance.noise(1))), cost, step, true);
  }

  /** A switch; none if it is closed. */
  @Nullable Variable onOff(Fixing.State state, double cost) {
    if (state == Fixing.State.CLOSED) {
      return null;
    }
    Variable onOff = multiple(1, cost, 1);
    if (state == Fixing.State.OPEN) {
      onOff.handle.setLb(1);
    }
    if (state != Fixing.State.FREE) {
      hinted.add(onOff.handle);
      hints.add(state == Fixing.State.HINTED_CLOSED ? 0 : 1);
    }
    return onOff;
  }

  Row row(double least, double most, double unit) {
    return new Row(least, most, unit);
  }

  /** Holds a quantity at 0 unless a switch is on. */
  void link(Variable quantity, Variable onOff) {
    Row row = row(-INFINITY, 0, quantity.unit);
    row.add(quantity, 1);
    row.add(onOff, -quantity.most);
    links.add(new Link(quantity, onOff));
  }

  /** Holds a quantity at a least size if its switch is on. */
  void requireAtLeast(Variable quantity, double least, Variable onOff) {
    Row row = row(0, INFINITY, quantity.unit);
    row.add(quantity, 1);
    row.add(onOff, -least);
  }

  void addConstant(double cost) {
    constant += cost;
  }

  /** Asks for the finest tolerance. At that SCIP may call a model infeasible for mere rounding. */
  void refine() {
    solver.fine = true;
    solver.doubted = true;
  }

  /** Solves, given the cost of a known plan or else infinity. */
  Outcome solve(Effort effort, double knownCost, Search<?> search) {
    double costUnit = price(knownCost);
    boolean safe = !solver.doubted;
    if (!hinted.isEmpty() && solver.takesHints()) {
      solver.model.setHint(hinted.toArray(MPVariable[]::new), hints.build().toArray());
    }
    End end = solver.run(effort, search);
    if (end != End.SOLVED) {
      // Asking a solver without a solution for its figures would make it write to the console.
      return new Outcome(
          end, end == End.INFEASIBLE && safe ? INFINITY : -INFINITY, 0, safe, false, false);
    }
    double cost = solver.model.objective().value();
    double doubt = variables.stream().anyMatch(variable -> variable.cost != 0) ? COST_DOUBT : 0;
    double bound = safe ? (solver.bound() - doubt) * costUnit - unseenCost() : -INFINITY;
    long nodes = hasIntegers ? solver.nodes() : 0;
    readValues();
    boolean leaked = links.stream().anyMatch(Link::leaks);
    if (leaked || (solver.fine && !links.isEmpty())) {
      roundSwitches(cost, effort, search);
    }
    return new Outcome(end, bound, nodes, safe, leaked, Math.abs(cost) < Scaling.LEAST_COST / 2);
  }

  /** States the costs, and returns their unit. */
  private double price(double knownCost) {
    boolean known = Double.isFinite(knownCost) && knownCost != 0;
    double size = known ? Math.abs(knownCost) : Math.abs(constant);
    for (Variable variable : variables) {
      if (!known || variable.cost < 0) {
        double amount = Double.isFinite(variable.most) ? variable.most : variable.unit;
        size = Math.max(size, Math.abs(variable.cost) * amount);
      }
    }
    double unit = Scaling.ofCost(size);
    double dearest = prohibitive() * size;
    for (Variable variable : variables) {
      if (variable.cost != 0) {
        double cost = Math.min(variable.cost * variable.unit, dearest);
        solver.model.objective().setCoefficient(variable.handle, cost / unit);
      }
    }
    solver.model.objective().setOffset(constant / unit);
    return unit;
  }

  /** What is at stake in variables so small that presolving may fix them at their dearer end. */
  private double unseenCost() {
    return variables.stream()
        .filter(variable -> variable.steps() < UNSEEN * largestNumber)
        .mapToDouble(variable -> Math.abs(variable.cost) * variable.most)
        .sum();
  }

  /** The highest price of a unit, in whole plans. */
  private double prohibitive() {
    double largest =
        variables.stream()
            .mapToDouble(Variable::steps)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    return Math.max(LEAST_PROHIBITIVE, Math.min(MOST_PROHIBITIVE, PROHIBITIVE_REACH / largest));
  }

  /**
   * Solves the quantities again with the switches fixed: first with those off that let something by
   * and, if that costs more than the solver promised, with those on.
   */
  private void roundSwitches(double promised, Effort effort, Search<?> search) {
    List<Link> off = links.stream().filter(link -> link.onOff.value < 0.5).toList();
    List<Variable> leaking = off.stream().filter(Link::leaks).map(Link::onOff).distinct().toList();
    links.forEach(link -> fix(link, link.onOff.value >= 0.5));
    solver.model.setHint(new MPVariable[0], new double[0]);
    double cost = solveAgain(INFINITY, effort, search);
    if (!leaking.isEmpty() && cost > promised + Tolerance.SHARE * Math.abs(promised)) {
      Set<Variable> opened = Set.copyOf(leaking);
      off.stream().filter(link -> opened.contains(link.onOff)).forEach(link -> fix(link, true));
      cost = solveAgain(cost, effort, search);
    }
    if (cost == INFINITY && !solver.fine) {
      // Solving again has failed. If the leaks are only crumbs, the plan passes without them.
      off.forEach(link -> link.quantity.value = 0);
    }
  }

  /** Takes over the values of another solve if it beats a cost, and returns the lower cost. */
  private double solveAgain(double toBeat, Effort effort, Search<?> search) {
    if (solver.run(effort, search) != End.SOLVED || solver.model.objective().value() >= toBeat) {
      return toBeat;
    }
    readValues();
    return solver.model.objective().value();
  }

  private static void fix(Link link, boolean on) {
    link.onOff.handle.setBounds(on ? 1 : 0, on ? 1 : 0);
    link.quantity.handle.setUb(on ? link.quantity.steps() : 0);
  }

  private void readValues() {
    for (Variable variable : variables) {
      double steps = Math.max(0, variable.handle.solutionValue());
      variable.value = (variable.whole ? Math.rint(steps) : steps) * variable.unit;
    }
    for (Link link : links) {
      if (link.onOff.value < 0.5 && !link.leaks()) {
        link.quantity.value = 0;
      }
    }
  }

  private Variable variable(double most, double cost, double unit, boolean whole) {
    double steps = whole ? Math.rint(most / unit) : most / unit;
    Variable variable =
        new Variable(solver.model.makeVar(0, noted(steps), whole, ""), unit, most, cost, whole);
    hasIntegers |= whole;
    variables.add(variable);
    return variable;
  }

  private double noted(double scaled) {
    double size = Math.abs(scaled);
    solver.doubted |= size != 0 && size != INFINITY && (size < LEAST_SAFE || size > MOST_SAFE);
    largestNumber = Double.isFinite(size) ? Math.max(largestNumber, size) : largestNumber;
    return scaled;
  }

  @Override
  public void close() {
    solver.close();
  }
}

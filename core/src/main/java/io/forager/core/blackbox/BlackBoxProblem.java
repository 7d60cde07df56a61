package io.forager.core.blackbox;

import io.forager.core.InputException;
import io.forager.core.Sense;
import io.forager.core.Verdict;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named variables, and functions of them to optimise or to keep within limits. Immutable.
 *
 * <pre>{@code
 * BlackBoxProblem problem =
 *     BlackBoxProblem.builder()
 *         .real("radius", 10, 200)
 *         .integer("plates", 1, 99)
 *         .minimise("cost", point -> cost(point.real("radius"), point.integer("plates")))
 *         .atMost("stress", point -> stress(point), 250)
 *         .build();
 * Result<Point> best = BlackBoxSolvers.standard().solve(problem);
 * }</pre>
 *
 * <p>One evaluation calls the simulator, if there is one, and then each function, once each. With
 * several threads, evaluations of different points run at once.
 */
public final class BlackBoxProblem {
  final Declaration declared;
  final Model model;

  /** What it means when an evaluation throws or gives NaN. */
  public enum Failure {
    /** The solve ends with that exception. */
    STOP,
    /** The point is ruled out, and a warning counts such points. */
    INFEASIBLE
  }

  private BlackBoxProblem(Builder builder) {
    declared = new Declaration(builder.variables, builder.figures);
    model = new Model(declared, Map.copyOf(builder.functions), builder.simulator, builder.failure);
  }

  /** Starts from no variables and no figures. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Makes a point, such as a start, from a value for each variable: a number, an option, or an
   * array or list of numbers.
   */
  public Point point(Map<String, ?> values) {
    return point(values, 0);
  }

  /** Evaluates a point, and gives its first objective and the constraints that it breaks. */
  public Verdict check(Point point) {
    return model.evaluate(adopt(point), () -> false).point().verdict();
  }

  /**
   * Evaluates a point, and gives its objectives and constrained figures in the order in which they
   * were declared. All are NaN if it fails under {@link Failure#INFEASIBLE}.
   */
  public double[] figures(Point point) {
    return model.evaluate(adopt(point), () -> false).point().figures.clone();
  }

  /**
   * A table with a row for each point: its variables and, if a solver evaluated it, its figures.
   */
  public Table table(String name, List<Point> points) {
    Table.Builder table = Table.builder(name, declared.columns().toArray(String[]::new));
    for (Point point : points) {
      Object[] cells = Stream.concat(point.cells(), Arrays.stream(point.figures).boxed()).toArray();
      if (!point.declared.columns().equals(declared.columns())) {
        throw new InputException(
            "the point " + point + " belongs to another problem; use that problem's table");
      }
      table.row(Arrays.copyOf(cells, declared.genes + declared.figures.size()));
    }
    return table.build();
  }

  /** The point with this problem's variables. It may come from a problem with other bounds. */
  Point adopt(Point point) {
    return point.declared.variables.equals(declared.variables)
        ? new Point(declared, point.genes, point.seed())
        : point(point.values(), point.seed());
  }

  private Point point(Map<String, ?> values, long seed) {
    values.keySet().forEach(declared::variable);
    double[] genes = new double[declared.genes];
    for (Variable variable : declared.variables) {
      Object value = values.get(variable.name());
      if (value == null) {
        throw new InputException(
            "variable "
                + Words.quote(variable.name())
                + " has no value; give one for every variable");
      }
      variable.write(value, genes);
    }
    return new Point(declared, genes, seed);
  }

  /**
   * Collects a problem. Bounds are inclusive, and every variable and figure needs its own name. A
   * figure that is declared without a function comes from the {@link #simulator}, or is told to an
   * {@link AskTell}.
   */
  public static final class Builder {
    /** The tolerance of the CEC 2006 benchmark. */
    private static final double USUAL_TOLERANCE = 1e-4;

    private static final int MOST_GENES = 100_000;

    /** Beyond this, the differences and steps of the methods could overflow. */
    private static final double MOST_BOUND = 1e300;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Set<String> names = new HashSet<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, ToDoubleFunction<Point>> functions = new HashMap<>();
    private @Nullable Function<Point, ? extends Map<String, ? extends Number>> simulator;
    private Failure failure = Failure.STOP;
    private int genes;

    private Builder() {}

    /** Adds a real variable. */
    public Builder real(String name, double lower, double upper) {
      return variable(name, Variable.Type.REAL, 1, lower, upper, List.of());
    }

    /** Adds an array of real variables that share their bounds. */
    public Builder reals(String name, int count, double lower, double upper) {
      return variable(name, Variable.Type.REALS, count, lower, upper, List.of());
    }

    /** Adds a whole variable. */
    public Builder integer(String name, int lower, int upper) {
      return variable(name, Variable.Type.INTEGER, 1, lower, upper, List.of());
    }

    /** Adds an array of whole variables that share their bounds. */
    public Builder integers(String name, int count, int lower, int upper) {
      return variable(name, Variable.Type.INTEGERS, count, lower, upper, List.of());
    }

    /** Adds a choice among options whose order means nothing. */
    public Builder choice(String name, String... options) {
      Require.atLeast("number of options of " + Words.quote(name), options.length, 1);
      Set<String> seen = new HashSet<>();
      for (String option : options) {
        if (!seen.add(requireLine(option))) {
          throw new InputException(
              "option "
                  + Words.quote(option)
                  + " of "
                  + Words.quote(name)
                  + " is given twice; give each once");
        }
      }
      return variable(name, Variable.Type.CHOICE, 1, 0, options.length - 1, List.of(options));
    }

    /** Adds an objective to minimise. */
    public Builder minimise(String name, ToDoubleFunction<Point> function) {
      return minimise(name).computedBy(name, function);
    }

    /** Minimises a figure of the simulator. */
    public Builder minimise(String name) {
      return figure(new Figure(name, Sense.MIN, -INFINITY, INFINITY, 0));
    }

    /** Adds an objective to maximise. */
    public Builder maximise(String name, ToDoubleFunction<Point> function) {
      return maximise(name).computedBy(name, function);
    }

    /** Maximises a figure of the simulator. */
    public Builder maximise(String name) {
      return figure(new Figure(name, Sense.MAX, -INFINITY, INFINITY, 0));
    }

    /** Keeps a function at or below a limit. */
    public Builder atMost(String name, ToDoubleFunction<Point> function, double limit) {
      return atMost(name, limit).computedBy(name, function);
    }

    /** Keeps a figure of the simulator at or below a limit. */
    public Builder atMost(String name, double limit) {
      return figure(new Figure(name, null, -INFINITY, requireLimit(name, limit), limit));
    }

    /** Keeps a function at or above a limit. */
    public Builder atLeast(String name, ToDoubleFunction<Point> function, double limit) {
      return atLeast(name, limit).computedBy(name, function);
    }

    /** Keeps a figure of the simulator at or above a limit. */
    public Builder atLeast(String name, double limit) {
      return figure(new Figure(name, null, requireLimit(name, limit), INFINITY, limit));
    }

    /** Keeps a function within 1e-4 of a value. */
    public Builder equalTo(String name, ToDoubleFunction<Point> function, double value) {
      return equalTo(name, function, value, USUAL_TOLERANCE);
    }

    /** Keeps a function within a distance of a value, which also serves for a range. */
    public Builder equalTo(
        String name, ToDoubleFunction<Point> function, double value, double tolerance) {
      return equalTo(name, value, tolerance).computedBy(name, function);
    }

    /** Keeps a figure of the simulator within 1e-4 of a value. */
    public Builder equalTo(String name, double value) {
      return equalTo(name, value, USUAL_TOLERANCE);
    }

    /** Keeps a figure of the simulator within a distance of a value. */
    public Builder equalTo(String name, double value, double tolerance) {
      requireLimit(name, value);
      Require.nonNegative("tolerance of " + Words.quote(name), tolerance);
      return figure(new Figure(name, null, value - tolerance, value + tolerance, value));
    }

    /**
     * Gives, in one call and by name, every figure that has no function. Others in its map are
     * ignored.
     */
    public Builder simulator(Function<Point, ? extends Map<String, ? extends Number>> simulator) {
      this.simulator = Objects.requireNonNull(simulator);
      return this;
    }

    /**
     * What a failed evaluation means. Default {@link Failure#STOP}. An unknown name always stops.
     */
    public Builder onFailure(Failure failure) {
      this.failure = Objects.requireNonNull(failure);
      return this;
    }

    /** Builds the problem. */
    public BlackBoxProblem build() {
      if (variables.isEmpty()) {
        throw new InputException(
            "the problem has no variable; add one with real, integer or choice");
      }
      if (figures.stream().noneMatch(Figure::isObjective)) {
        throw new InputException("the problem has no objective; add one with minimise or maximise");
      }
      if (simulator != null && functions.size() == figures.size()) {
        throw new InputException(
            "every figure has its own function, so the simulator would go unused; declare its"
                + " figures by name alone");
      }
      return new BlackBoxProblem(this);
    }

    private Builder variable(
        String name,
        Variable.Type type,
        int count,
        double lower,
        double upper,
        List<String> options) {
      Require.between("length of " + Words.quote(name), count, 1, MOST_GENES - genes);
      Require.between("lower bound of " + Words.quote(name), lower, -MOST_BOUND, MOST_BOUND);
      Require.between("upper bound of " + Words.quote(name), upper, -MOST_BOUND, MOST_BOUND);
      if (lower > upper) {
        throw new InputException(
            "variable "
                + Words.quote(name)
                + " has the bounds "
                + Words.number(lower)
                + " and "
                + Words.number(upper)
                + "; give the lower bound first");
      }
      Variable variable = new Variable(name, type, genes, count, lower, upper, options);
      claim(Stream.concat(Stream.of(name), variable.columns()).toList());
      variables.add(variable);
      genes += count;
      return this;
    }

    private Builder figure(Figure figure) {
      claim(List.of(figure.name()));
      figures.add(figure);
      return this;
    }

    private Builder computedBy(String name, ToDoubleFunction<Point> function) {
      functions.put(name, Objects.requireNonNull(function));
      return this;
    }

    private void claim(List<String> wanted) {
      for (String name : wanted) {
        if (names.contains(requireLine(name))) {
          throw new InputException(
              "the name "
                  + Words.quote(name)
                  + " is given twice; give each variable and figure its own");
        }
      }
      names.addAll(wanted);
    }

    private static String requireLine(String name) {
      if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
        throw new InputException(
            "the name " + Words.quote(name) + " is blank or broken; give one line of text");
      }
      return name;
    }

    private static double requireLimit(String name, double limit) {
      return Require.finite("limit of " + Words.quote(name), limit);
    }
  }
}

package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Search;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.engine.Fitness;
import io.forager.core.internal.check.Require;
import io.forager.core.table.Reading;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.design.DesignAudit;
import io.forager.networkdesign.internal.design.DesignSpace;
import io.forager.networkdesign.internal.design.WarmFitness;
import io.forager.networkdesign.internal.model.Network;
import io.forager.networkdesign.internal.model.Reachability;
import io.forager.networkdesign.internal.project.Funding;
import io.forager.networkdesign.internal.project.ProjectAudit;
import io.forager.networkdesign.internal.project.ProjectSpace;
import io.forager.networkdesign.internal.project.ProjectTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Which roads to widen and by how much, or which {@link Project}s to build. The objective U is the
 * total travel cost at user equilibrium plus theta times the spending. That is the sum of {@code
 * price * expansion^power} over the candidates, or of the projects' costs. Immutable.
 */
public final class DesignProblem {
  static final double FITNESS_GAP = 1e-8;

  final DesignSpace space;

  /** Empty unless it is a problem of projects, whose space has no candidates. */
  final Optional<Funding> funding;

  private final List<Candidate> candidates;

  private DesignProblem(Builder builder) {
    if (builder.candidates.isEmpty() == builder.projects.isEmpty()) {
      throw new InputException(
          builder.projects.isEmpty()
              ? "no link may be widened; give some a y_max above 0, or add a table of candidates or"
                  + " of projects"
              : "there are both projects and candidates for widening; give one kind, or make each"
                  + " widening a project");
    }
    candidates = List.copyOf(builder.candidates);
    space =
        new DesignSpace(
            builder.network.build().network,
            candidates,
            builder.theta,
            builder.power,
            builder.budget);
    funding =
        Optional.of(builder.projects)
            .filter(projects -> !projects.isEmpty())
            .map(
                projects ->
                    new Funding(
                            new ProjectSpace(space.network, projects), space.theta, space.budget)
                        .requireEnough());
  }

  /** Starts from a network and its demand, with nothing to build. */
  public static Builder builder(AssignmentProblem network) {
    return new Builder(network.toBuilder());
  }

  /** Starts from this problem. */
  public Builder toBuilder() {
    Builder builder = builder(network()).theta(space.theta).investmentPower(space.power);
    builder.candidates.addAll(candidates);
    projects().forEach(builder::project);
    builder.budget = space.budget;
    return builder;
  }

  /** The network as it is today. */
  public AssignmentProblem network() {
    return new AssignmentProblem(space.network);
  }

  /** What was understood of its files; empty if it was built in code. */
  public Reading reading() {
    return space.network.reading;
  }

  /**
   * The network once a design is built. Today's links are followed by those of all projects, which
   * are closed unless they are built.
   */
  public AssignmentProblem network(Design design) {
    if (funding.isPresent()) {
      Network built = funding.get().space().networkOf(planOf(design));
      new Reachability(built)
          .fault()
          .ifPresent(
              fault -> {
                throw new InputException("with the projects " + design + " " + fault);
              });
      return new AssignmentProblem(built);
    }
    double[] expansions = expansionsOf(design);
    Arrays.stream(expansions).forEach(value -> Require.nonNegative("an expansion", value));
    return new AssignmentProblem(space.network.widened(expansions));
  }

  /** The links that may be widened, in the order they were added. */
  public List<Link> candidates() {
    return Arrays.stream(space.links).mapToObj(space.network.roads::get).map(Link::new).toList();
  }

  /** The projects on offer, in the order they were added. */
  public List<Project> projects() {
    return funding.stream().flatMap(own -> own.space().terms.stream()).map(Project::new).toList();
  }

  /** The money a design costs, before theta weighs it. */
  public double spending(Design design) {
    return funding.isPresent()
        ? funding.get().space().spending(planOf(design))
        : space.spending(space.byCandidate(expansionsOf(design)));
  }

  /**
   * Prices a design from a fresh equilibrium at a gap of 1e-12, and checks bounds, rules and
   * budget.
   */
  public Verdict check(Design design) {
    return check(design, doubt -> {});
  }

  /** Appraises a design, however long that takes. */
  public Appraisal appraise(Design design) {
    return appraise(design, SolveOptions.defaults());
  }

  /**
   * Finds the traffic before and after a design, and then the worth of any projects, on the
   * options' threads and until their time limit or cancellation.
   */
  public Appraisal appraise(Design design, SolveOptions options) {
    return Appraisal.of(this, design, options);
  }

  /**
   * The design that a vector with an expansion for each of the {@link #candidates} stands for:
   * clamped to the bounds, then scaled towards the minimum expansions until it fits the budget.
   */
  public Design design(double... vector) {
    requireCandidates();
    space.requireVector(vector);
    return Design.of(space.byLink(space.fitted(vector)));
  }

  /**
   * U of the {@link #design} of a vector, at a gap of 1e-8. Every equilibrium starts from that of
   * the minimum expansions, which this call solves, so a value depends on its vector alone,
   * whichever thread or machine computes it. Safe to share between threads.
   */
  public Fitness<double[]> fitness() {
    requireCandidates();
    return new WarmFitness(space, FITNESS_GAP, () -> false);
  }

  /** U of the {@link #design} of a vector, from a cold start of an assignment solver. */
  public Fitness<double[]> fitness(Solver<AssignmentProblem, Flows> equilibrium) {
    return fitness(equilibrium, () -> false);
  }

  Fitness<double[]> fitness(
      Solver<AssignmentProblem, Flows> equilibrium, BooleanSupplier timeIsUp) {
    SolveOptions options = SolveOptions.builder().cancelWhen(timeIsUp).build();
    return (vector, seed) -> {
      Design design = design(vector);
      Result<Flows> result = equilibrium.solve(network(design), options);
      return timeIsUp.getAsBoolean() || !result.hasSolution()
          ? Double.POSITIVE_INFINITY
          : result.solution().totalCost() + space.theta * spending(design);
    };
  }

  /** The vector of a design's candidates, made feasible. */
  double[] vectorOf(Design design) {
    return space.fitted(space.byCandidate(expansionsOf(design)));
  }

  Result<Design> finish(Search<Design> search) {
    if (search.best().isEmpty() && search.timeIsUp()) {
      search.warn("the run ended before its first equilibrium; allow more time");
    }
    return search.finish(design -> check(design, search::warn));
  }

  /** The projects of a design, by index. */
  BitSet planOf(Design design) {
    if (Arrays.stream(design.expansions()).anyMatch(expansion -> expansion != 0)) {
      throw new InputException(
          "the design widens links, but the problem is one of projects; use Design.building");
    }
    return funding.orElseThrow().space().plan(design.projects());
  }

  void requireCandidates() {
    if (funding.isPresent()) {
      throw new InputException(
          "vectors and the genetic algorithms widen links by any amount; for projects, use the"
              + " standard solver");
    }
  }

  private Verdict check(Design design, Consumer<String> doubts) {
    return funding.isPresent()
        ? ProjectAudit.check(funding.get(), planOf(design), doubts)
        : DesignAudit.check(space, expansionsOf(design), doubts);
  }

  private double[] expansionsOf(Design design) {
    double[] expansions = design.expansions();
    if (expansions.length != space.network.links()) {
      throw new InputException(
          "the design has "
              + expansions.length
              + " expansions; give "
              + space.network.links()
              + ", one for each link");
    }
    return expansions;
  }

  /** Collects a problem. */
  public static final class Builder {
    final AssignmentProblem.Builder network;
    final List<Candidate> candidates = new ArrayList<>();
    final List<ProjectTerms> projects = new ArrayList<>();
    private double theta = 1;
    private int power = 1;
    private double budget = Double.POSITIVE_INFINITY;

    Builder(AssignmentProblem.Builder network) {
      this.network = network;
    }

    /** Changes the network or its demand. */
    public Builder network(Consumer<AssignmentProblem.Builder> change) {
      change.accept(network);
      return this;
    }

    /** Lets a link be widened by up to so much. */
    public Builder candidate(String link, double price, double most) {
      return candidate(link, price, 0, most);
    }

    /** Lets a link be widened within bounds. */
    public Builder candidate(String link, double price, double least, double most) {
      candidates.add(new Candidate(link, price, least, most));
      return this;
    }

    /** Offers a project. A problem has either projects or candidates. */
    public Builder project(Project project) {
      projects.add(project.terms);
      return this;
    }

    /**
     * The travel cost that a unit of money is worth. Default 1; with 0 only the budget limits
     * spending.
     */
    public Builder theta(double theta) {
      this.theta = Require.nonNegative("theta", theta);
      return this;
    }

    /** Whether spending is linear (1, the default) or quadratic (2) in each expansion. */
    public Builder investmentPower(int power) {
      if (power != 1 && power != 2) {
        throw new InputException("the investment power is " + power + "; give 1 or 2");
      }
      this.power = power;
      return this;
    }

    /** The most money to spend. By default there is no limit. */
    public Builder budget(double budget) {
      this.budget = Require.nonNegative("the budget", budget);
      return this;
    }

    /** Builds the problem. */
    public DesignProblem build() {
      return new DesignProblem(this);
    }
  }
}

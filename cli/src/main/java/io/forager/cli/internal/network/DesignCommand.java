package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.DemoCase;
import io.forager.cli.internal.frame.Settings;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.Sense;
import io.forager.core.Solver;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentSettings;
import io.forager.networkdesign.AssignmentSolvers;
import io.forager.networkdesign.Design;
import io.forager.networkdesign.DesignFiles;
import io.forager.networkdesign.DesignProblem;
import io.forager.networkdesign.DesignSolvers;
import io.forager.networkdesign.GeneticSettings;
import io.forager.networkdesign.NetworkExamples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forager design}. */
@Command(
    name = "design",
    description = "Choose which roads to widen, and by how much.",
    footer = {
      "%nSolvers: standard, diploid, simple-ga, statistical-ga. Settings of the last three:"
          + " population, generations, crossover-rate, mutation-rate, elitism, inverse-fitness,"
          + " equilibrium, gap; of diploid also shape, textbook-modulus, printed-angle,"
          + " mutation-per-pair.",
      "%nExample:",
      "  forager design --example --budget 10"
    })
public final class DesignCommand extends SolvingCommand<DesignProblem, Design> {
  @Parameters(
      arity = "0..2",
      paramLabel = "INPUT",
      description = "LINKS and DEMAND, each a table or TNTP; or one folder or workbook of tables.")
  private List<Path> files = new ArrayList<>();

  @Mixin private NetworkFlags networkFlags = new NetworkFlags();

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description = "Links that may be widened: a table from,to,d,y_max.")
  private @Nullable Path candidates;

  @Option(
      names = "--theta",
      paramLabel = "T",
      description = "The travel cost that a unit of money is worth (default: 1).")
  private double theta = 1;

  @Option(
      names = "--investment-power",
      paramLabel = "K",
      description = "1 for linear spending, 2 for quadratic (default: 1).")
  private int investmentPower = 1;

  @Option(names = "--budget", paramLabel = "B", description = "The most money to spend.")
  private @Nullable Double budget;

  private @Nullable BeforeAndAfter comparison;

  private enum EquilibriumMethod {
    STANDARD,
    FRANK_WOLFE,
    CONJUGATE,
    BICONJUGATE
  }

  @Override
  public Map<String, String> exampleFiles() {
    return NetworkExamples.files();
  }

  @Override
  public List<String> exampleArguments(Path folder) {
    return List.of(folder.toString());
  }

  @Override
  public Optional<DemoCase> demo() {
    return Optional.of(new DemoCase("Network design", "diploid", "221.34 (really 202.97)"));
  }

  @Override
  public Table columns() {
    return DesignFiles.columns();
  }

  @Override
  protected List<Path> inputs() {
    return networkFlags.with(files, candidates);
}

@Override
  protected List<String> tableNames() {
    return List.of("widened", "links");
  }

  @Override
  protected DesignProblem read(ReadOptions options) {
    return complete(DesignFiles.read(networkFlags.input(files), options));
  }

  @Override
  protected DesignProblem example() {
    return complete(NetworkExamples.paper().toBuilder().network(network -> networkFlags.applyToExample(network, readOptions())));
  }

private DesignProblem complete(DesignProblem.Builder builder) {
    builder.network(network -> networkFlags.apply(network, readOptions()));
    if (candidates != null) {
      DesignFiles.addCandidates(builder, candidates, readOptions());
    }
    Optional.ofNullable(budget).ifPresent(builder::budget);
    return builder.theta(theta).investmentPower(investmentPower).build();
  }

  @Override
  protected Map<String, Function<Settings, Solver<DesignProblem, Design>>> solvers() {
    return Map.of(
        "standard",
        given -> DesignSolvers.standard(),
        "diploid",
        DesignCommand::diploid,
        "simple-ga",
        given -> DesignSolvers.simpleGa(settings(given).build()),
        "statistical-ga",
        given -> DesignSolvers.statisticalGa(settings(given).build()));
  }

  private static Solver<DesignProblem, Design> diploid(Settings given) {
    GeneticSettings.Builder settings = settings(given);
    given
        .number("shape", settings::shape)
        .flag("textbook-modulus", settings::textbookModulus)
        .flag("printed-angle", settings::printedAngle)
        .flag("mutation-per-pair", settings::mutationPerPair);
    return DesignSolvers.diploid(settings.build());
  }

  private static GeneticSettings.Builder settings(Settings given) {
    GeneticSettings.Builder settings = GeneticSettings.builder();
    AssignmentSettings.Builder accuracy = AssignmentSettings.builder();
    given
        .whole("population", settings::populationSize)
        .whole("generations", settings::generations)
        .number("crossover-rate", settings::crossoverRate)
        .number("mutation-rate", settings::mutationRate)
        .flag("elitism", settings::elitism)
        .flag("inverse-fitness", settings::inverseFitness)
        .number(
            "gap",
            gap -> settings.equilibrium(AssignmentSolvers.standard(accuracy.gap(gap).build())))
        .choice(
            "equilibrium",
            EquilibriumMethod.class,
            method ->
                settings.equilibrium(
                    switch (method) {
                      case STANDARD -> AssignmentSolvers.standard(accuracy.build());
                      case FRANK_WOLFE -> AssignmentSolvers.frankWolfe(accuracy.build());
                      case CONJUGATE -> AssignmentSolvers.conjugate(accuracy.build());
                      case BICONJUGATE -> AssignmentSolvers.biconjugate(accuracy.build());
                    }));
    return settings;
  }

  @Override
  protected Sense sense(DesignProblem problem) {
    return Sense.MIN;
  }

  @Override
  protected Design readPlan(DesignProblem problem, Path folder, ReadOptions options) {
    return DesignFiles.readPlan(problem, folder, options);
  }

  @Override
  protected Verdict check(DesignProblem problem, Design plan) {
    return problem.check(plan);
  }

  @Override
  protected Story story(DesignProblem problem, Design plan) {
    return compare(problem, plan).story(theta);
  }

  @Override
  protected List<Table> tables(DesignProblem problem, Design plan) {
    return compare(problem, plan).tables();
  }

  @Override
  protected List<Chart> charts(DesignProblem problem, Design plan) {
    return compare(problem, plan).charts();
  }

  /** Story, tables and pictures share two equilibria. */
  private BeforeAndAfter compare(DesignProblem problem, Design plan) {
    if (comparison == null || !comparison.design().equals(plan)) {
      comparison = BeforeAndAfter.of(problem, plan);
    }
    return comparison;
  }
}

package io.forager.benchmarks;

import io.forager.benchmarks.engine.EngineSuites;
import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.benchmarks.fuzzy.FuzzySuites;
import io.forager.benchmarks.knapsack.KnapsackSuites;
import io.forager.benchmarks.lotsizing.LotSizingSuites;
import io.forager.benchmarks.network.NetworkSuites;
import io.forager.benchmarks.pmedian.PMedianSuites;
import io.forager.benchmarks.reading.ReadingSuite;
import io.forager.benchmarks.roads.RoadSuite;
import io.forager.benchmarks.routing.RoutingSuites;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs suites by name, or hands the command line to JMH. */
@Command(
    name = "benchmarks/run",
    description =
        "Runs quality suites; 'jmh [JMH options]' runs the speed benchmarks, and 'papers' every"
            + " paper's comparison.")
public final class Benchmarks implements Callable<Integer> {
  @Parameters(paramLabel = "SUITE")
  private List<String> names = new ArrayList<>();

  @Mixin private Protocol protocol = new Protocol();

  private Benchmarks() {}

  /** Runs what the arguments name. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }
  }

  @Override
  public Integer call() {
    List<Suite> suites =
        Stream.of(
                EngineSuites.all(),
                FuzzySuites.all(),
                KnapsackSuites.all(),
                NetworkSuites.all(),
                LotSizingSuites.all(),
                RoutingSuites.all(),
                PMedianSuites.all(),
                RoadSuite.all(),
                ReadingSuite.all())
            .flatMap(List::stream)
            .toList();
    if (names.isEmpty() || names.stream().anyMatch(name -> named(suites, name).isEmpty())) {
      CommandLine.usage(this, System.err);
      suites.forEach(
          suite ->
              System.err.printf(Locale.ROOT, "  %-24s %s%n", suite.name(), suite.description()));
      return CommandLine.ExitCode.USAGE;
    }
    names.forEach(name -> named(suites, name).forEach(suite -> suite.body().accept(protocol)));
    return CommandLine.ExitCode.OK;
  }

  /** The comparisons of the papers are the suites whose names hold "-paper". */
  private static List<Suite> named(List<Suite> suites, String name) {
    return suites.stream()
        .filter(
            suite ->
                name.equals("papers") ? suite.name().contains("-paper") : suite.name().equals(name))
        .toList();
  }
}

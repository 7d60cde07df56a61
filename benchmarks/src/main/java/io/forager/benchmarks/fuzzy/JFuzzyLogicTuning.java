package io.forager.benchmarks.fuzzy;

import io.forager.core.internal.output.WholeFile;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.FuzzySystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs jFuzzyLogic's optimisers. It is not on Maven Central, so a small program is compiled against
 * its jar.
 */
final class JFuzzyLogicTuning {
  private static final String PROGRAM =
      """
      import java.nio.file.*;
      import java.util.*;
      import net.sourceforge.jFuzzyLogic.*;
      import net.sourceforge.jFuzzyLogic.optimization.*;
      import net.sourceforge.jFuzzyLogic.rule.*;

      public class Tune {
        static double error(FunctionBlock system, String[] names, List<double[]> rows) {
          Variable output = system.getVariable(names[names.length - 1]);
          double squares = 0;
          for (double[] row : rows) {
            for (int i = 0; i < row.length - 1; i++) system.setVariable(names[i], row[i]);
            system.evaluate();
            double miss = output.getValue() - row[row.length - 1];
            squares += Math.pow(Double.isNaN(miss) ? output.getUniverseMax() - output.getUniverseMin() : miss, 2);
          }
          return Math.sqrt(squares / rows.size());
        }

        static List<double[]> rows(String file) throws Exception {
          return Files.readAllLines(Path.of(file)).stream()
              .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray()).toList();
        }

        public static void main(String[] arguments) throws Exception {
          FunctionBlock system = FIS.load("system.fcl").iterator().next();
          String[] names = Arrays.copyOfRange(arguments, 2, arguments.length);
          List<double[]> rows = rows("rows.txt");
          RuleBlock rules = system.iterator().next();
          ArrayList<Parameter> all = new ArrayList<>();
          for (String name : names) all.addAll(Parameter.parametersMembershipFunction(system.getVariable(name)));
          for (Rule rule : rules) all.addAll(Parameter.parametersRuleWeight(rule));
          error(system, names, rows);
          long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(arguments[1]));
          double[] least = {Double.POSITIVE_INFINITY};
          ErrorFunction error = new ErrorFunction() {
            public double evaluate(RuleBlock block) {
              if (System.nanoTime() > end) throw new NoSuchElementException();
              double error = error(system, names, rows);
              if (error < least[0]) {
                least[0] = error;
                for (int i = 0; i < all.size(); i++) kept[i] = all.get(i).get();
              }
              return error;
            }
          };
          kept = all.stream().mapToDouble(Parameter::get).toArray();
          OptimizationMethod method = switch (arguments[0]) {
            case "jump" -> new OptimizationDeltaJump(rules, error, all);
            case "gradient" -> new OptimizationGradient(rules, error, all);
            default -> new OptimizationPartialDerivate(rules, error, all);
          };
          method.setMaxIterations(1_000_000);
          method.setVerbose(false);
          try {
            method.optimize();
          } catch (RuntimeException over) {
            // Time is up, or it broke down; its best point counts.
          }
          // It refuses a value that puts a term's points out of order, so they go back in several rounds.
          for (int round = 0; round < 8; round++) {
            for (int i = 0; i < all.size(); i++) all.get(i).set(kept[i]);
          }
          System.out.println("error " + error(system, names, rows("fresh.txt")));
        }

        static double[] kept;
      }
      """;

  private JFuzzyLogicTuning() {}

  /** The least error on fresh rows of its three methods, each of which gets the whole time. */
  static double leastError(
      Path jar, FuzzySystem system, List<double[]> rows, List<double[]> fresh, double seconds) {
    try {
      Path folder = Files.createTempDirectory("jfuzzylogic");
      Map<String, String> files =
          Map.of(
              "Tune.java",
              PROGRAM,
              "system.fcl",
              FuzzyFiles.toJFuzzyLogicFcl(system),
              "rows.txt",
              text(rows),
              "fresh.txt",
              text(fresh));
      files.forEach((name, text) -> WholeFile.write(folder.resolve(name), text));
      double least = Double.POSITIVE_INFINITY;
      for (String method : List.of("jump", "gradient", "partial")) {
        List<String> command =
            new ArrayList<>(
                List.of(
                    "java",
                    "-Djava.awt.headless=true",
                    "-cp",
                    jar.toAbsolutePath().toString(),
                    "Tune.java",
                    method,
                    String.valueOf(seconds)));
        Stream.concat(system.inputs().stream(), system.outputs().stream())
            .forEach(variable -> command.add(variable.name()));
        Process process =
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        least =
            Math.min(
                least,
                said.lines()
                    .filter(line -> line.startsWith("error "))
                    .mapToDouble(line -> Double.parseDouble(line.substring("error ".length())))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("jFuzzyLogic said " + said)));
      }
      for (String name : files.keySet()) {
        Files.delete(folder.resolve(name));
      }
      Files.delete(folder);
      return least;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(List<double[]> rows) {
    return rows.stream()
        .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n"));
  }
}

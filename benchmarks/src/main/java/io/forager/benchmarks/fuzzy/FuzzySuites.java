package io.forager.benchmarks.fuzzy;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.FuzzyData;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.FuzzyTuner;
import io.forager.fuzzy.Tuning;
import io.forager.fuzzy.Variable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learning from data: Jang's series, and Mamdani systems whose terms were disturbed. */
public final class FuzzySuites {
  private static final int ROWS = 500;

  /** Each corner or centre moves by up to this share of its range. */
  private static final double DISTURBANCE = 0.1;

  private static final List<String> SYSTEMS =
      List.of(
          "paper/traffic.fcl",
          "fcl/tipper.fcl",
          "fcl/MamdaniManyRules.fcl",
          "fuzzylite/mamdani_matlab_tipper.fll",
          "fuzzylite/mamdani_matlab_mam21.fll");

  private FuzzySuites() {}

  /** The suites. */
  public static List<Suite> all() {
    return List.of(
        new Suite("fuzzy-learn", "16 Sugeno rules on the Mackey-Glass series", FuzzySuites::learn),
        new Suite(
            "fuzzy-tune",
            "disturbed Mamdani systems; --set jfuzzylogic=JAR adds its optimisers",
            FuzzySuites::tune));
  }

  private static void learn(Protocol protocol) {
    FuzzyData training =
        FuzzyFiles.readData(
            protocol.data("fuzzy/learning/mackey_glass_trn.csv"), ReadOptions.defaults());
    List<double[]> checking =
        protocol.referenceRows("fuzzy/learning/mackey_glass_chk.csv").stream()
            .map(
                row ->
                    training.columns().stream()
                        .mapToDouble(column -> Double.parseDouble(Protocol.cell(row, column)))
                        .toArray())
            .toList();
    Table.Builder table =
        Table.builder(
            "fuzzy-learn", "validation", "seed", "training RMSE", "checking RMSE", "seconds");
    for (int seed = 0; seed <= protocol.runs(5); seed++) {
      FuzzyTuner.Builder tuner = FuzzyTuner.builder();
      if (seed == 0) {
        tuner.validation(FuzzyData.of(training.columns(), checking));
      }
      long start = System.nanoTime();
      Tuning tuning =
          tuner
              .build()
              .learn(training, "xp6", 2, protocol.untimed().toBuilder().seed(seed).build());
      double seconds = (System.nanoTime() - start) / 1e9;
      table.row(
          seed == 0 ? "the checking file" : "a fifth of the training file",
          seed,
          Protocol.rounded(tuning.error("xp6"), 5),
          Protocol.rounded(error(tuning.system(), checking), 5),
          Protocol.rounded(seconds, 1));
    }
    protocol.print(table.build());
  }

  private static void tune(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "fuzzy-tune",
            "system",
            "seed",
            "parameters",
            "seconds",
            "before %",
            "Forager %",
            "jFuzzyLogic's best %");
    for (String file : SYSTEMS.stream().filter(protocol::wantsInstance).toList()) {
      FuzzySystem truth = FuzzyFiles.read(protocol.data("fuzzy/" + file));
      double percent = 100 / (truth.outputs().get(0).max() - truth.outputs().get(0).min());
      List<String> columns =
          Stream.concat(truth.inputs().stream(), truth.outputs().stream())
              .map(Variable::name)
              .toList();
      for (int seed = 1; seed <= protocol.runs(3); seed++) {
        RandomGenerator random = new SplittableRandom(seed);
        FuzzySystem disturbed = disturbed(truth, random);
        List<double[]> rows = outputsOf(truth, random);
        List<double[]> fresh = outputsOf(truth, random);
        long start = System.nanoTime();
        Tuning tuning =
            FuzzyTuner.standard()
                .tune(
                    disturbed,
                    FuzzyData.of(columns, rows),
                    protocol.untimed().toBuilder().seed(seed).build());
        double seconds = (System.nanoTime() - start) / 1e9;
        double theirs =
            protocol
                .setting("jfuzzylogic")
                .map(
                    jar ->
                        JFuzzyLogicTuning.leastError(Path.of(jar), disturbed, rows, fresh, seconds))
                .orElse(Double.NaN);
        table.row(
            file,
            seed,
            tuning.parameters(),
            Protocol.rounded(seconds, 1),
            Protocol.rounded(percent * error(disturbed, fresh), 2),
            Protocol.rounded(percent * error(tuning.system(), fresh), 3),
            Protocol.rounded(percent * theirs, 2));
      }
    }
    protocol.print(table.build());
  }

  /** Random inputs, each followed by the system's output. */
  private static List<double[]> outputsOf(FuzzySystem system, RandomGenerator random) {
    FuzzyEvaluator evaluator = system.evaluator();
    return Stream.generate(
            () -> {
              double[] inputs =
                  system.inputs().stream()
                      .mapToDouble(input -> random.nextDouble(input.min(), input.max()))
                      .toArray();
              double[] output = new double[1];
              evaluator.evaluate(inputs, output);
              return DoubleStream.concat(Arrays.stream(inputs), Arrays.stream(output)).toArray();
            })
        .limit(ROWS)
        .toList();
  }

  private static double error(FuzzySystem system, List<double[]> rows) {
    FuzzyEvaluator evaluator = system.evaluator();
    double[] output = new double[1];
    double squares = 0;
    for (double[] row : rows) {
      evaluator.evaluate(Arrays.copyOf(row, row.length - 1), output);
      double miss =
          Double.isNaN(output[0])
              ? system.outputs().get(0).max() - system.outputs().get(0).min()
              : output[0] - row[row.length - 1];
      squares += miss * miss;
    }
    return Math.sqrt(squares / rows.size());
  }

  /** Moves the places in the system's FCL, but for those at or beyond the ends of a range. */
  private static FuzzySystem disturbed(FuzzySystem system, RandomGenerator random) {
    StringBuilder text = new StringBuilder();
    Variable variable = system.inputs().get(0);
    for (String line : FuzzyFiles.toJFuzzyLogicFcl(system).lines().toList()) {
      String[] words = line.strip().split("[ (),;]+", 0);
      if (words[0].equals("FUZZIFY") || words[0].equals("DEFUZZIFY")) {
        variable = words[0].equals("FUZZIFY") ? system.input(words[1]) : system.output(words[1]);
      }
      text.append(
              words[0].equals("TERM")
                  ? "TERM "
                      + words[1]
                      + " := "
                      + disturbed(Arrays.copyOfRange(words, 3, words.length), variable, random)
                      + ";"
                  : line)
          .append('\n');
    }
    return FuzzyFiles.parse(text.toString());
  }

  private static String disturbed(String[] term, Variable variable, RandomGenerator random) {
    DoubleUnaryOperator move =
        x ->
            x <= variable.min() || x >= variable.max()
                ? x
                : Math.max(
                    variable.min(),
                    Math.min(
                        variable.max(),
                        x
                            + DISTURBANCE
                                * (variable.max() - variable.min())
                                * random.nextDouble(-1, 1)));
    boolean isList = !Character.isLetter(term[0].charAt(0));
    double[] numbers =
        Arrays.stream(term).skip(isList ? 0 : 1).mapToDouble(Double::parseDouble).toArray();
    if (isList) {
      double[] places =
          IntStream.range(0, numbers.length / 2)
              .mapToDouble(point -> numbers[2 * point])
              .map(move)
              .sorted()
              .toArray();
      return IntStream.range(0, places.length)
          .mapToObj(point -> "(" + places[point] + ", " + numbers[2 * point + 1] + ")")
          .collect(Collectors.joining(" "));
    }
    DoubleStream changed =
        switch (term[0]) {
          case "GAUSS" ->
              DoubleStream.of(
                  move.applyAsDouble(numbers[0]), numbers[1] * random.nextDouble(0.6, 1.5));
          case "GBELL" ->
              DoubleStream.of(
                  numbers[0] * random.nextDouble(0.6, 1.5),
                  numbers[1],
                  move.applyAsDouble(numbers[2]));
          default -> Arrays.stream(numbers).map(move).sorted();
        };
    return changed.mapToObj(Double::toString).collect(Collectors.joining(" ", term[0] + " ", ""));
  }
}

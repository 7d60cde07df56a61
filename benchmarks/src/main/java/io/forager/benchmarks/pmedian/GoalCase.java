package io.forager.benchmarks.pmedian;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Solver;
import io.forager.core.internal.text.Numerals;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.Goal;
import io.forager.pmedian.PMedianFiles;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.internal.format.Formats;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Question;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A row of the reference table for the other goals, as our solver and the MIP each read it. */
record GoalCase(PMedianProblem problem, Instance instance) {
  private static final String FOLDER = "pmedian/beyond/";
  private static final String SAN_FRANCISCO = "SF_network_distance";
  private static final String ITS_ENDING = "_candidateStore_16_censusTract_205_new.csv";

  /** The census files' values were found on a larger globe than ours. */
  private static final double TO_OUR_GLOBE = 6371.0088 / 6378.1;

  /** Adds the rows whose problem and file match, such as "uflp uflp/cap71.txt". */
  static QualityRunner<GoalCase> runner(String name, Protocol protocol, String rows) {
    QualityRunner<GoalCase> runner = new QualityRunner<GoalCase>(name, protocol).tolerance(1e-6);
    for (Map<String, String> row : protocol.referenceRows(FOLDER + "reference.csv")) {
      String kind = Protocol.cell(row, "problem");
      String file = Protocol.cell(row, "file");
      String count = Protocol.cell(row, "p");
      if (Pattern.compile(rows).matcher(kind + " " + file).find()) {
        String stem = file.replaceAll(".*/|\\.\\w+$", "");
        runner.instance(
            kind + " " + stem + (count.isEmpty() ? "" : " p=" + count),
            () -> read(protocol, row),
            Numerals.plain(Protocol.cell(row, "value")));
      }
    }
    return runner;
  }

  /** A solver of one of the two forms, as a solver of both. */
  static <P, S> Solver<GoalCase, S> solving(Function<GoalCase, P> form, Solver<P, S> solver) {
    return new Solver<>() {
      @Override
      public Result<S> solve(GoalCase given, SolveOptions options) {
        return solver.solve(form.apply(given), options);
      }

      @Override
      public Result<S> solve(GoalCase given, S start, SolveOptions options) {
        return solver.solve(form.apply(given), start, options);
      }
    };
  }

  private static GoalCase read(Protocol protocol, Map<String, String> row) {
    String kind = Protocol.cell(row, "problem");
    String file = Protocol.cell(row, "file");
    boolean city = file.endsWith(SAN_FRANCISCO);
    Path path = protocol.data(FOLDER + file + (city ? ITS_ENDING : "")).normalize();
    ReadOptions.Builder options = ReadOptions.builder();
    if (city) {
      options.column("client", "DestinationName").column("site", "name");
    }
    Goal goal = goal(kind);
    boolean split = kind.endsWith("split");
    PMedianProblem.Builder builder =
        PMedianFiles.read(path, options.build()).goal(goal).split(split);
    InstanceBuilder same = Formats.read(path, 1, options.build());
    same.question().setGoal(Question.Kind.valueOf(goal.name()));
    same.question().setSplit(split);
    if (!Protocol.cell(row, "p").isEmpty()) {
      builder.facilities(Integer.parseInt(Protocol.cell(row, "p")));
      same.question().setFacilities(Integer.parseInt(Protocol.cell(row, "p")));
    }
    if (!Protocol.cell(row, "radius").isEmpty()) {
      double radius = radius(Protocol.cell(row, "radius"), file);
      builder.radius(radius);
      same.question().setRadius(radius);
    }
    return new GoalCase(builder.build(), same.build());
  }

  private static Goal goal(String kind) {
    return switch (kind) {
      case "capacitated-p-median" -> Goal.DISTANCE;
      case "max-cover" -> Goal.COVER;
      case "set-cover" -> Goal.FEWEST;
      case "p-center" -> Goal.LARGEST;
      default -> Goal.COST;
    };
  }

  private static double radius(String text, String file) {
    if (!text.endsWith(" m")) {
      return Double.parseDouble(text);
    }
    double kilometres = Double.parseDouble(text.replace(" m", "")) / 1000;
    return file.endsWith(".csv") ? TO_OUR_GLOBE * kilometres : kilometres;
  }
}

package io.forager.cli.internal.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.fuzzy.FuzzyTuner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of tuning a system, and of learning one. */
final class TuneFlags {
  private static final String WEIGHTS = "weights";
  private static final int USUAL_TERMS = 2;

  @Option(
      names = "--tune",
      paramLabel = "OUT.fcl",
      order = 50,
      description =
          "Fit the system to the table's columns that are named like its outputs, and write it as"
              + " FCL, FIS or FLL.")
  @Nullable Path target;

  @Option(
      names = "--validate",
      paramLabel = "FILE",
      order = 51,
      description = "Stop on the error of these rows (default: a fifth of the data).")
  @Nullable Path validation;

  @Option(
      names = "--hold",
      paramLabel = "NAME",
      order = 52,
      description =
          "Leave as it is: a VARIABLE, a VARIABLE.TERM, or the weights. Commas part several.")
  private List<String> held = new ArrayList<>();

  @Option(
      names = "--learn",
      paramLabel = "DATA",
      order = 53,
      description = "Make a Sugeno system from this table alone; needs --output and --tune.")
  @Nullable Path lesson;

  @Option(
      names = "--output",
      paramLabel = "NAME",
      order = 54,
      description = "The column that --learn predicts.")
  @Nullable String output;

  @Option(
      names = "--terms",
      paramLabel = "N",
      order = 55,
      description = "Terms for each input of --learn (default: 2).")
  private @Nullable Integer terms;

  int terms() {
    return Require.atLeast("--terms", terms == null ? USUAL_TERMS : terms, 2);
  }

  void requireCoherent() {
    if (target == null && (lesson != null || validation != null || !held.isEmpty())) {
      throw new InputException(
          "--learn, --validate and --hold belong to tuning; name the file to write with --tune");
    }
    if (lesson == null && (output != null || terms != null)) {
      throw new InputException(
          "--output and --terms belong to --learn; give its table, or leave them out");
    }
    if (lesson != null && output == null) {
      throw new InputException("--learn needs the column to predict; name it with --output");
    }
  }

  /** A tuner that holds what was asked, in a system with these variables. */
  FuzzyTuner.Builder tuner(List<String> variables) {
    FuzzyTuner.Builder tuner = FuzzyTuner.builder();
    Predicate<String> isVariable = name -> variables.stream().anyMatch(name::equalsIgnoreCase);
    for (String flag : held) {
      for (String part : isVariable.test(flag) ? List.of(flag) : List.of(flag.split(",", -1))) {
        String name = part.strip();
        int dot = name.lastIndexOf('.');
        if (isVariable.test(name) || (dot < 0 && !name.equalsIgnoreCase(WEIGHTS))) {
          tuner.hold(name);
        } else if (dot < 0) {
          tuner.holdWeights();
        } else {
          tuner.hold(name.substring(0, dot), name.substring(dot + 1));
        }
      }
    }
    return tuner;
  }
}

package io.forager.fuzzy.internal.learning;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.inference.Program;
import io.forager.fuzzy.internal.model.Columns;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.Range;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.model.VariableModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Rows of inputs, and what some outputs should be for each.
 *
 * @param outputs the outputs that have targets, counted from 0
 * @param spreads the width of each one's targets, in which its errors are measured
 */
public record Examples(
    List<double[]> inputs, List<double[]> targets, int[] outputs, double[] spreads) {
  /** Takes from a table the columns that are named like a model's variables. */
  public static Examples of(Model model, Columns table, String what) {
    int[] inputColumns =
        model.inputs().stream().mapToInt(input -> column(table, input.name())).toArray();
    for (int input = 0; input < inputColumns.length; input++) {
      VariableModel variable = model.inputs().get(input);
      if (inputColumns[input] < 0 && Double.isNaN(variable.initial())) {
        throw new InputException(
            what + " has no column " + Words.quote(variable.name()) + "; give one for each input");
      }
    }
    List<String> names = model.outputs().stream().map(output -> output.variable().name()).toList();
    int[] outputs =
        IntStream.range(0, names.size())
            .filter(output -> column(table, names.get(output)) >= 0)
            .toArray();
    if (outputs.length == 0) {
      throw new InputException(
          what
              + " has no column of targets; add one that is named like an output: "
              + Words.list(names));
    }
    int[] targetColumns =
        Arrays.stream(outputs).map(output -> column(table, names.get(output))).toArray();
    return new Examples(
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, inputColumns.length)
                        .mapToDouble(
                            input ->
                                inputColumns[input] < 0
                                    ? model.inputs().get(input).initial()
                                    : row[inputColumns[input]])
                        .toArray())
            .toList(),
        table.rows().stream()
            .map(row -> Arrays.stream(targetColumns).mapToDouble(column -> row[column]).toArray())
            .toList(),
        outputs,
        Arrays.stream(targetColumns)
            .mapToDouble(column -> span(table.rows(), column).width())
            .toArray());
  }

  /** The place of a column, in another case if need be; -1 if there is none. */
  static int column(Columns table, String name) {
    int exact = table.names().indexOf(name);
    return exact >= 0
        ? exact
        : IntStream.range(0, table.names().size())
            .filter(place -> table.names().get(place).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  /** From a column's least to its greatest value, or around its only one. */
  static Range span(List<double[]> rows, int column) {
    double min = rows.stream().mapToDouble(row -> row[column]).min().orElseThrow();
    double max = rows.stream().mapToDouble(row -> row[column]).max().orElseThrow();
    double margin = min < max ? 0 : Math.max(1, Math.abs(min)) / 2;
    return new Range(min - margin, max + margin, true, false);
  }

  public int size() {
    return inputs.size();
  }

  /** The rows that a test lets in, in their order. */
  Examples where(IntPredicate isKept) {
    return new Examples(
        IntStream.range(0, size()).filter(isKept).mapToObj(inputs::get).toList(),
        IntStream.range(0, size()).filter(isKept).mapToObj(targets::get).toList(),
        outputs,
        spreads);
  }

  /** So many of its rows, drawn at random. */
  BitSet draw(int count, RandomGenerator random) {
    BitSet drawn = new BitSet();
    for (int row = 0, wanted = count; wanted > 0; row++) {
      if (random.nextInt(size() - row) < wanted) {
        drawn.set(row);
        wanted--;
      }
    }
    return drawn;
  }

  /** What a model gives for each target, row by row; NaN where it gives nothing. */
  public double[] answers(Model model, Samples samples) {
    Machine machine = new Machine(new Program(model), samples);
    double[] results = new double[model.outputs().size()];
    double[] answers = new double[size() * outputs.length];
    for (int row = 0; row < size(); row++) {
      try {
        machine.evaluate(inputs.get(row), results);
      } catch (InputException fault) {
        throw new InputException("data row " + (row + 1) + ": " + fault.getMessage(), fault);
      }
      for (int target = 0; target < outputs.length; target++) {
        answers[row * outputs.length + target] = results[outputs[target]];
      }
    }
    return answers;
  }

  /** The same as errors in spreads. A missing answer is off by a whole spread. */
  double[] errors(Model model, Samples samples) {
    double[] errors = answers(model, samples);
    Arrays.setAll(
        errors,
        cell -> {
          int target = cell % outputs.length;
          return Double.isNaN(errors[cell])
              ? 1
              : (errors[cell] - targets.get(cell / outputs.length)[target]) / spreads[target];
        });
    return errors;
  }

  /** The root mean square of all errors, in spreads. */
  double error(Model model, Samples samples) {
    double[] errors = errors(model, samples);
    double sum = 0;
    for (double error : errors) {
      sum += error * error;
    }
    return Math.sqrt(sum / errors.length);
  }

  /** The root mean square error of each target, in its own unit. */
  public double[] errorByTarget(Model model, Samples samples) {
    double[] errors = errors(model, samples);
    return IntStream.range(0, outputs.length)
        .mapToDouble(
            target ->
                spreads[target]
                    * Math.sqrt(
                        IntStream.range(0, size())
                            .mapToDouble(row -> Math.pow(errors[row * outputs.length + target], 2))
                            .average()
                            .orElseThrow()))
        .toArray();
  }
}

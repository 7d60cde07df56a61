package io.forager.fuzzy.internal.review;

import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.OutputModel;
import io.forager.fuzzy.internal.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What deserves a warning in one evaluation. */
public final class Doubts {
  private Doubts() {}

  /** Inputs outside their range, and outputs that took their default, in the machine's last run. */
  public static List<String> about(
      Model model, Machine machine, double[] inputs, double[] outputs) {
    List<String> doubts = new ArrayList<>();
    for (int i = 0; i < inputs.length; i++) {
      Range range = model.inputs().get(i).range();
      if (inputs[i] < range.min() || inputs[i] > range.max()) {
        doubts.add(
            model.inputs().get(i).name()
                + " is "
                + Words.number(inputs[i])
                + ", outside its range of "
                + Words.number(range.min())
                + " to "
                + Words.number(range.max()));
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      if (!machine.hasFired(i)) {
        OutputModel output = model.outputs().get(i);
        String cause =
            machine.isActivated(i)
                ? "the rules that fire give no finite value for "
                : "no rule fires for ";
        String outcome =
            Double.isNaN(outputs[i])
                ? "it has no value"
                : (output.keepsPrevious() ? "it stays at " : "it takes its default, ")
                    + Words.number(outputs[i]);
        doubts.add(
            cause + output.variable().name() + " at " + point(model, inputs) + "; " + outcome);
      }
    }
    return List.copyOf(doubts);
  }

  private static String point(Model model, double[] inputs) {
    return Words.list(
        IntStream.range(0, inputs.length)
            .mapToObj(i -> model.inputs().get(i).name() + " = " + Words.number(inputs[i]))
            .toList());
  }
}

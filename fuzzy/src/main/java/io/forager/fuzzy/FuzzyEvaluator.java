package io.forager.fuzzy;

import io.forager.fuzzy.internal.inference.Machine;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Evaluates one system again and again without allocating, and remembers the previous outputs for
 * {@code DEFAULT := NC}. It belongs to one thread at a time: take one for each.
 */
public final class FuzzyEvaluator {
  private final FuzzySystem system;
  private final Machine machine;

  FuzzyEvaluator(FuzzySystem system, Machine machine) {
    this.system = system;
    this.machine = machine;
  }

  /** Fills in the outputs for these inputs; both are in the order of declaration. */
  public void evaluate(double[] inputs, double[] outputs) {
    machine.evaluate(inputs, outputs);
  }

  /** The outputs by name, in the order of declaration. */
  public Map<String, Double> evaluate(Map<String, ? extends Number> inputs) {
    double[] outputs = new double[system.outputs().size()];
    machine.evaluate(system.inOrder(inputs), outputs);
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int i = 0; i < outputs.length; i++) {
      byName.put(system.outputs().get(i).name(), outputs[i]);
    }
    return Collections.unmodifiableMap(byName);
  }

  /** Evaluates, and tells how the outputs came about. */
  public Explanation explain(Map<String, ? extends Number> inputs) {
    return explain(system.inOrder(inputs));
  }

  /** The same, for values in the order of the inputs. */
  public Explanation explain(double[] values) {
    double[] outputs = new double[system.outputs().size()];
    machine.evaluate(values, outputs);
    return new Explanation(system, machine, values, outputs);
  }

  /**
   * Whether the rules gave this output, counted from 0, its last value. If not, it took its
   * default.
   */
  public boolean hasFired(int output) {
    return machine.hasFired(Objects.checkIndex(output, system.outputs().size()));
  }

  /** Forgets the previous outputs. */
  public void reset() {
    machine.forget();
  }
}

package io.forager.cli.internal.fuzzy;

import io.forager.core.InputException;
import io.forager.core.table.Table;
import io.forager.fuzzy.Explanation;
import io.forager.fuzzy.FuzzyEvaluator;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Variable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates rows in order and gathers their outputs, and their explanations if those are wanted.
 */
final class RowTables {
  private final FuzzySystem system;
  private final FuzzyEvaluator evaluator;
  private final boolean explains;
  private final Consumer<String> warnings;
  private final Table.Builder outputs;
  private final Table.Builder memberships =
      Table.builder("memberships", "row", "variable", "term", "membership");
  private final Table.Builder rules =
      Table.builder("rules", "row", "block", "rule", "degree", "text");
  private int row;
  private int doubtfulRows;

  RowTables(FuzzySystem system, boolean explains, Consumer<String> warnings) {
    this.system = system;
    this.evaluator = system.evaluator();
    this.explains = explains;
    this.warnings = warnings;
    this.outputs =
        Table.builder(
            "outputs", system.outputs().stream().map(Variable::name).toArray(String[]::new));
  }

  void add(double[] inputs) {
    row++;
    Explanation explanation;
    try {
      explanation = evaluator.explain(inputs);
    } catch (InputException fault) {
      throw new InputException("data row " + row + ": " + fault.getMessage(), fault);
    }
    @Nullable Object[] cells = new Object[system.outputs().size()];
    for (int i = 0; i < cells.length; i++) {
      double value = explanation.value(system.outputs().get(i).name());
      cells[i] = Double.isFinite(value) ? value : null;
    }
    outputs.row(cells);
    explanation.warnings().forEach(warning -> warnings.accept("data row " + row + ": " + warning));
    doubtfulRows += explanation.warnings().isEmpty() ? 0 : 1;
    if (explains) {
      explain(explanation);
    }
  }

  private void explain(Explanation explanation) {
    for (Variable input : system.inputs()) {
      explanation
          .memberships(input.name())
          .forEach((term, membership) -> memberships.row(row, input.name(), term, membership));
    }
    explanation
        .firedRules()
        .forEach(
            rule ->
                rules.row(row, rule.block(), rule.name(), explanation.degree(rule), rule.text()));
    if (explanation.firedRules().isEmpty()) {
      rules.row(row, null, null, 0, "no rule fires");
    }
  }

  int doubtfulRows() {
    return doubtfulRows;
  }

  List<Table> tables() {
    return explains
        ? List.of(outputs.build(), memberships.build(), rules.build())
        : List.of(outputs.build());
  }
}

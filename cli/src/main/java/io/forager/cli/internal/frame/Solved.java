package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Chart;
import io.forager.core.Result;
import io.forager.core.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One run's result, and what the run found out beside its plan, such as a curve. */
public record Solved<S>(Result<S> result, List<Table> tables, Supplier<List<Chart>> charts) {
  /** A result with nothing beside it. */
  public static <S> Solved<S> of(Result<S> result) {
    return new Solved<>(result, List.of(), List::of);
  }

  Optional<S> plan() {
    return result.hasSolution() ? Optional.of(result.solution()) : Optional.empty();
  }
}

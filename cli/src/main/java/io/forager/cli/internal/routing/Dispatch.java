package io.forager.cli.internal.routing;

import io.forager.cli.internal.frame.Scenery;
import io.forager.cli.internal.report.Chart;
import io.forager.cli.internal.report.Story;
import io.forager.core.Result;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.routing.EvolutionSettings;
import io.forager.routing.Schedule;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Either routing problem, as the command needs it. */
sealed interface Dispatch permits TimedDispatch, DailyDispatch {
  /** Such as ", 40% less than with a trip for each". */
  static String against(double distance, double direct) {
    return distance < direct
        ? ", " + Story.percent(1 - distance / direct) + " less than with a trip for each"
        : "";
  }

  Sense sense();

  /** Solves with the named solver; the settings are for the published ones. */
  Result<Schedule> solve(
      String solver, EvolutionSettings settings, @Nullable Schedule start, SolveOptions options);

  Schedule readPlan(Path path, ReadOptions options);

  Verdict check(Schedule plan);

  Story story(Schedule plan);

  List<Table> tables(Schedule plan);

  List<Chart> charts(Schedule plan, Scenery scenery);

  RouteMaps maps(Scenery scenery);
}

package io.forager.lotsizing.internal.paca;

import io.forager.core.engine.AntColony;
import io.forager.core.engine.Run;
import io.forager.lotsizing.internal.model.Incumbent;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Plan;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A colony for each period. They advance together, so that any limit leaves a whole plan. */
public final class PeriodColonies {
  private PeriodColonies() {}

  /** The design makes an engine from a period's trail. */
  public static void run(
      Incumbent<?> incumbent,
      boolean favoursDear,
      Function<FactoryTrail, AntColony<FactoryTrail.Tour>> design) {
    Instance instance = incumbent.instance();
    Features.requireDecomposed(instance);
    List<FactoryTrail> trails =
        IntStream.range(0, instance.periods())
            .mapToObj(period -> new FactoryTrail(instance, period, favoursDear))
            .toList();
    List<Run<FactoryTrail.Tour>> runs =
        IntStream.range(0, trails.size())
            .mapToObj(
                period ->
                    design
                        .apply(trails.get(period))
                        .start(FactoryTrail.objective(), List.of(), incumbent.search(), period))
            .toList();
    boolean going = true;
    while (going) {
      boolean improved = false;
      for (Run<FactoryTrail.Tour> run : runs) {
        going &= run.step();
        improved |= run.improved();
      }
      if (improved && runs.stream().allMatch(run -> run.best().isPresent())) {
        Plan.Builder plan = new Plan.Builder(instance);
        IntStream.range(0, runs.size())
            .forEach(
                period -> trails.get(period).addTo(plan, runs.get(period).best().orElseThrow()));
        incumbent.offer(plan.build());
      }
    }
    incumbent.noteNearestMiss(
        IntStream.range(0, runs.size())
            .filter(period -> runs.get(period).best().isEmpty())
            .mapToObj(
                period ->
                    "no ant met the demand and the balance of period "
                        + instance.names().periods().cell(period))
            .limit(5)
            .toList());
  }
}

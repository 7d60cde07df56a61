package io.forager.benchmarks.pmedian;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.Suite;
import io.forager.core.Result;
import io.forager.core.table.Table;
import io.forager.pmedian.PMedianExamples;
import io.forager.pmedian.PMedianProblem;
import io.forager.pmedian.PMedianSolvers;
import io.forager.pmedian.Placement;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The facility-location suites. */
public final class PMedianSuites {
  private PMedianSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return Stream.concat(medians().stream(), GoalSuites.all().stream()).toList();
  }

  private static List<Suite> medians() {
    return List.of(
        new Suite(
            "pmedian-orlib",
            "pmed1-40: optima and proofs, 60 s",
            protocol -> standard("pmedian-orlib", protocol, "pmed\\d", 60)),
        new Suite(
            "pmedian-tsplib",
            "fl1400 and pcb3038 in 10 s, rl5934 in 30 s",
            protocol -> {
              standard("pmedian-tsplib", protocol, "fl1400|pcb3038", 10);
              standard("pmedian-rl5934", protocol, "rl5934", 30);
            }),
        new Suite(
            "pmedian-capacitated",
            "pmedcap1 in 10 s",
            protocol -> standard("pmedian-capacitated", protocol, "pmedcap", 10)),
        new Suite(
            "pmedian-large",
            "10,000 and 100,000 clustered points in 60 s; run with JAVA_OPTS=-Xmx2g",
            PMedianSuites::large),
        Suite.withPeers(
            "pmedian-fasterpam",
            "time to reach the mean quality of ELKI's FasterPAM",
            "io.forager.benchmarks.pmedian.FasterPamSuite"),
        new Suite(
            "pmedian-paper",
            "the fuzzy GA on pmed1-40, 30 runs each, beside the paper's Table 6",
            PaperComparisons::table),
        new Suite(
            "pmedian-paper-operators",
            "the paper's six selections and five crossovers",
            PaperComparisons::operators));
  }

  private static void standard(String name, Protocol protocol, String files, double seconds) {
    Reference.runner(name, protocol, files)
        .solver("standard", PMedianSolvers.standard())
        .run(3, protocol.timed(seconds));
  }

  private static void large(Protocol protocol) {
    Table.Builder table =
        Table.builder(
            "pmedian-large",
            "points",
            "p",
            "objective",
            "gap to bound %",
            "seconds",
            "seconds to within 1% of the end",
            "heap after collections, MB");
    for (int[] size : new int[][] {{10_000, 100}, {10_000, 500}, {100_000, 100}, {100_000, 5000}}) {
      if (protocol.wantsInstance(size[0] + "-" + size[1])) {
        PMedianProblem problem = PMedianExamples.clustered(size[0], 1).facilities(size[1]).build();
        AtomicLong heap = new AtomicLong();
        System.gc();
        Result<Placement> result =
            PMedianSolvers.standard()
                .solve(
                    problem,
                    protocol.timed(60).toBuilder()
                        .listener(progress -> heap.accumulateAndGet(heapInUse(), Math::max))
                        .build());
        Duration near =
            result.history().stream()
                .filter(step -> step.objective() <= 1.01 * result.objective())
                .findFirst()
                .orElseThrow()
                .elapsed();
        table.row(
            size[0],
            size[1],
            Protocol.rounded(result.objective(), 0),
            Protocol.rounded(100 * result.gap().orElse(Double.NaN), 3),
            Protocol.rounded(result.elapsed().toMillis() / 1e3, 1),
            Protocol.rounded(near.toMillis() / 1e3, 1),
            heap.get() >> 20);
      }
    }
    protocol.print(table.build());
  }

  /** What outlived the young collections: an upper estimate of the live heap. */
  private static long heapInUse() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null && !pool.getName().contains("Eden"))
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }
}

package io.forager.benchmarks.pmedian;

import io.forager.core.genome.Subsets;
import io.forager.core.internal.random.SplitMix;
import io.forager.pmedian.internal.fuzzyga.SubsetCost;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.InstanceBuilder;
import io.forager.pmedian.internal.model.Spot;
import io.forager.pmedian.internal.swap.SwapTable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Pricing a set of sites, and making a swap, on 1,000 uniform points. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PMedianBenchmark {
  private static final int POINTS = 1000;

  @Param({"10", "100"})
  int facilities;

  private final SplitMix random = new SplitMix(1);
  private SubsetCost cost;
  private SwapTable table;
  private int[] sites;
  private boolean[] open;

  /** Makes the problem and a random plan. */
  @Setup
  public void setUp() {
    InstanceBuilder builder = new InstanceBuilder();
    for (int point = 0; point < POINTS; point++) {
      Spot spot = new Spot(random.nextDouble(), random.nextDouble());
      builder.addClient("p" + point, spot, 1);
      builder.addSite("p" + point, spot);
    }
    builder.question().setFacilities(facilities);
    Instance instance = builder.build();
    Candidates candidates = new Candidates(instance, instance.allowedSites(), facilities);
    sites = Subsets.of(POINTS, facilities).random(random);
    open = candidates.marks(sites);
    cost = new SubsetCost(candidates);
    table = new SwapTable(candidates);
    table.load(sites, () -> false);
  }

  /** The cost of one set, from scratch. */
  @Benchmark
  public double evaluation() {
    return cost.of(sites).cost();
  }

  /** Prices the best swap for a random closed site, and makes it. */
  @Benchmark
  public boolean swap() {
    int site = random.nextInt(POINTS);
    while (open[site]) {
      site = random.nextInt(POINTS);
    }
    boolean pays = table.pays(site);
    open[site] = true;
    open[table.partner()] = false;
    table.swap(site, table.partner());
    return pays;
  }
}

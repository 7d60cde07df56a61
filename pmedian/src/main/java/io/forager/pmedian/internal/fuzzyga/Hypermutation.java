package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.engine.LocalSearch;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.swap.SwapTable;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Correa's hypermutation: each closed site in turn replaces the gene it best replaces, if the cost
 * falls.
 */
public final class Hypermutation implements LocalSearch<int[]> {
  private final Candidates candidates;
  private final ScratchPool<SwapTable> tables;

  /** Works on the numbers of these candidates. */
  public Hypermutation(Candidates candidates) {
    this.candidates = candidates;
    tables = new ScratchPool<>(() -> new SwapTable(candidates));
  }

  @Override
  public void improve(int[] genes, RandomGenerator random, BooleanSupplier timeIsUp) {
    SwapTable table = tables.borrow();
    if (table.load(genes, timeIsUp)) {
      boolean[] openAtStart = candidates.marks(genes);
      for (int site = 0; site < candidates.size() && !timeIsUp.getAsBoolean(); site++) {
        if (!openAtStart[site] && table.pays(site)) {
          table.swap(site, table.partner());
        }
      }
      System.arraycopy(table.sites(), 0, genes, 0, genes.length);
    }
    tables.giveBack(table);
  }
}

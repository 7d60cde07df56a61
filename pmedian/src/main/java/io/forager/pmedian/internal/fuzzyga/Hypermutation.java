package io.forager.pmedian.internal.fuzzyga;

import io.forager.core.engine.LocalSearch;
import io.forager.core.internal.work.ScratchPool;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.swap.Layout;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Correa's hypermutation: each closed site in turn replaces the gene it best replaces, if the cost
 * falls.
 */
public final class Hypermutation implements LocalSearch<int[]> {
  private final Kernel kernel;
  private final ScratchPool<Layout> layouts;

  /** Works on this kernel's site numbers. */
  public Hypermutation(Kernel kernel) {
    this.kernel = kernel;
    layouts = new ScratchPool<>(() -> new Layout(kernel));
  }

  @Override
  public void improve(int[] genes, RandomGenerator random, BooleanSupplier timeIsUp) {
    Layout layout = layouts.borrow();
    if (layout.load(genes, timeIsUp)) {
      boolean[] openAtStart = kernel.marks(genes);
      for (int site = 0; site < kernel.size() && !timeIsUp.getAsBoolean(); site++) {
        if (!openAtStart[site] && layout.pays(site)) {
          layout.swap(site, layout.partner());
        }
      }
      layout.copyTo(genes);
    }
    layouts.giveBack(layout);
  }
}

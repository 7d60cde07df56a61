package io.forager.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Search;
import io.forager.core.Sense;
import io.forager.core.SolveOptions;
import io.forager.lotsizing.internal.mip.Backend;
import io.forager.lotsizing.internal.mip.Effort;
import io.forager.lotsizing.internal.mip.Fixing;
import io.forager.lotsizing.internal.mip.Models;
import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Ledger;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Source;
import io.forager.lotsizing.internal.quantity.Quantities;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The purpose-built simplex against SCIP on the textbook form, with which it shares no code. */
class QuantitiesTest {
  private static final Effort UNLIMITED = new Effort(1_000_000, 1, Effort.Focus.THOROUGH);

  private final Search<Plan> search = Search.start(Sense.MIN, SolveOptions.defaults());

  private double textbook(Instance instance, Fixing fixing) {
    return new Models(instance, null, Backend.SCIP, search)
        .solve(fixing, Double.POSITIVE_INFINITY, UNLIMITED)
        .bound();
  }

  @Property(seed = "3", tries = 30)
  void quantitiesStayExactThroughRandomChanges(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = RandomProblems.of(seed, 3, 1 + random.nextInt(3), 4).build().instance;
    Network network = Network.of(instance, search).orElseThrow();
    boolean[] all = new boolean[network.sources().length];
    Arrays.fill(all, true);
    Quantities quantities = new Quantities(network);
    assertThat(quantities.load(all, new double[network.capacities().length], 1e4, () -> false))
        .isTrue();
    for (int step = 1; step <= 120; step++) {
      Source source = network.sources()[random.nextInt(all.length)];
      boolean changed =
          source.kind() == Source.Kind.SETUP
              && quantities.change(new Source[] {source}, 1, quantities.cost() + 40);
      if (changed && step % 5 == 0 && quantities.overtime() == 0) {
        double free =
            textbook(
                instance,
                (product, site, period) -> {
                  Source setup = network.products()[product].setupAt(site, period);
                  return setup != null && quantities.open()[setup.id()]
                      ? Fixing.State.OPEN
                      : Fixing.State.CLOSED;
                });

        assertThat(quantities.cost()).isCloseTo(free, within(1e-4));
        assertThat(new Ledger(quantities.plan()).verdict().violations()).isEmpty();
      }
    }
  }
}

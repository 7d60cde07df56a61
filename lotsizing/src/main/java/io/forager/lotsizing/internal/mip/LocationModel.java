package io.forager.lotsizing.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The facility-location form: a variable for each source's share of each demand. Large, but tight.
 */
final class LocationModel {
  private final Network network;
  private final Mip mip;
  private final MPConstraint[] resources;
  private final Map<Integer, @Nullable MPVariable[]> shares = new HashMap<>();
  private final Map<Integer, MPVariable> setups = new HashMap<>();

  LocationModel(Network network, Mip mip, Fixing fixing, BooleanSupplier timeIsUp) {
    this.network = network;
    this.mip = mip;
    mip.addConstant(network.constant());
    resources =
        Arrays.stream(network.capacities())
            .mapToObj(
                capacity ->
                    mip.row(-Mip.INFINITY, capacity == Network.PLENTY ? Mip.INFINITY : capacity))
            .toArray(MPConstraint[]::new);
    int periods = network.instance().periods();
    for (Product product : network.products()) {
      MPConstraint[] met =
          Arrays.stream(product.demands())
              .mapToObj(demand -> mip.row(1, 1))
              .toArray(MPConstraint[]::new);
      for (Source source : product.sources()) {
        Fixing.State state =
            source.kind() == Source.Kind.SETUP
                ? fixing.of(source.product(), source.place() / periods, source.place() % periods)
                : Fixing.State.OPEN;
        if (!timeIsUp.getAsBoolean()) {
          add(source, state, product.demands(), met);
        }
      }
    }
  }

  Plan plan() {
    return network.plan(
        source -> {
          @Nullable MPVariable[] own = shares.get(source.id());
          // A set-up near 0 beside a crumb of a lot is the solver's tolerance, not a decision.
          if (own == null
              || Objects.requireNonNull(setups.get(source.id())).solutionValue() < 0.5) {
            return null;
          }
          double[] demands = network.products()[source.product()].demands();
          return IntStream.range(0, own.length)
              .mapToDouble(
                  item -> own[item] == null ? 0 : demands[item] * own[item].solutionValue())
              .toArray();
        });
  }

  private void add(Source source, Fixing.State state, double[] demands, MPConstraint[] met) {
    MPVariable setup = mip.setup(state, source.fixedCost());
    if (setup == null) {
      return;
    }
    resources[source.setup().resource()].setCoefficient(setup, source.setup().amount());
    @Nullable MPVariable[] own = new MPVariable[demands.length];
    for (int item = source.firstItem(); item < demands.length; item++) {
      if (Double.isFinite(source.cost(item))) {
        MPVariable share = mip.variable(1, demands[item] * source.cost(item), false);
        met[item].setCoefficient(share, 1);
        resources[source.unit().resource()].setCoefficient(
            share, demands[item] * source.unit().amount());
        if (state != Fixing.State.OPEN) {
          mip.link(share, 1, setup);
        }
        own[item] = share;
      }
    }
    shares.put(source.id(), own);
    setups.put(source.id(), setup);
  }
}

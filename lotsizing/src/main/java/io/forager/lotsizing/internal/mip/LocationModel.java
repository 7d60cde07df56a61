package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.mip.Mip.Row;
import io.forager.lotsizing.internal.mip.Mip.Variable;
import io.forager.lotsizing.internal.model.Plan;
import io.forager.lotsizing.internal.network.Network;
import io.forager.lotsizing.internal.network.Product;
import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The facility-location form: a variable for each source's share of each demand. Large, but tight.
 */
final class LocationModel {
  private final Network network;
  private final Mip mip;
  private final Row[] resources;
  private final Map<Integer, @Nullable Variable[]> shares = new HashMap<>();

  LocationModel(Network network, Mip mip, Fixing fixing, BooleanSupplier timeIsUp) {
    this.network = network;
    this.mip = mip;
    mip.addConstant(network.constant());
    resources =
        Arrays.stream(network.capacities())
            .mapToObj(
                capacity ->
                    capacity == Network.PLENTY
                        ? mip.row(-Mip.INFINITY, Mip.INFINITY, 1)
                        : mip.row(-Mip.INFINITY, capacity, Scaling.ofLimit(capacity)))
            .toArray(Row[]::new);

    for (Product product : network.products()) {
      Row[] met =
          Arrays.stream(product.demands()).mapToObj(demand -> mip.row(1, 1, 1)).toArray(Row[]::new);
      for (Source source : product.sources()) {
        Fixing.State state =
            source.kind() == Source.Kind.SETUP
                ? fixing.of(source.product(), source.resource(), source.period())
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
          @Nullable Variable[] own = shares.get(source.id());
          if (own == null) {
            return null;
          }
          double[] demands = network.products()[source.product()].demands();
          return IntStream.range(0, own.length)
              .mapToDouble(item -> own[item] == null ? 0 : demands[item] * own[item].value())
              .toArray();
        });
  }

  private void add(Source source, Fixing.State state, double[] demands, Row[] met) {
    Variable setup = mip.onOff(state, source.fixedCost());
    if (setup == null) {
      return;
    }
    resources[source.setup().resource()].add(setup, source.setup().amount());
    @Nullable Variable[] own = new Variable[demands.length];
    for (int item = source.firstItem(); item < demands.length; item++) {
      if (Double.isFinite(source.cost(item))) {
        Variable share = mip.amount(1, demands[item] * source.cost(item), 1);
        met[item].add(share, 1);
        resources[source.unit().resource()].add(share, demands[item] * source.unit().amount());
        if (state != Fixing.State.OPEN) {
          mip.link(share, setup);
        }
        own[item] = share;
      }
    }
    shares.put(source.id(), own);
  }
}

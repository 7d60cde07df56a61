package io.forager.pmedian.internal.flow;

import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some clients, and the share of each that is to be placed. */
public record Demand(int[] clients, double[] shares) {
  /** All of every client. */
  public static Demand ofAll(Instance instance) {
    double[] shares = new double[instance.clientCount()];
    Arrays.fill(shares, 1);
    return new Demand(IntStream.range(0, shares.length).toArray(), shares);
  }

  /** These parts, with those of one client joined. */
  public static Demand of(List<Plan.Part> parts) {
    long[] byClient = new long[parts.size()];
    Arrays.setAll(byClient, place -> (long) parts.get(place).client() << Integer.SIZE | place);
    Arrays.sort(byClient);
    int[] clients = new int[byClient.length];
    double[] shares = new double[byClient.length];
    int size = 0;
    for (long key : byClient) {
      Plan.Part part = parts.get((int) key);
      size += size > 0 && clients[size - 1] == part.client() ? 0 : 1;
      clients[size - 1] = part.client();
      shares[size - 1] += part.share();
    }
    return new Demand(Arrays.copyOf(clients, size), Arrays.copyOf(shares, size));
  }

  /** The number of clients. */
  public int size() {
    return clients.length;
  }
}

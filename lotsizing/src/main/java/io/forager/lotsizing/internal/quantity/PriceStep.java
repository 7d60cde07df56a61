package io.forager.lotsizing.internal.quantity;

import io.forager.lotsizing.internal.network.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The ratio test: moves the prices of one rootless group until a demand ties or a price meets its
 * limit.
 */
final class PriceStep {
  private static final int NONE = -1;

  /** Two sources whose prices move alike to within this share never cross. */
  private static final double PARALLEL = 1e-9;

  private final Sourcing pattern;
  private final Splits splits;
  private final double[] prices;
  private final Source[][] sourcesAt;
  private final double[] directions;
  private final int[] group;

  /** How fast each source's unit cost moves; 0 outside the group. */
  private final double[] rates;

  private final Source[] moving;
  private int groupSize;
  private double length;
  private int enteringItem;
  private int enteringSource;
  private int boundResource;
  long work;

  PriceStep(Sourcing pattern, Splits splits, double[] prices) {
    this.pattern = pattern;
    this.splits = splits;
    this.prices = prices;
    Map<Integer, List<Source>> byResource =
        Arrays.stream(pattern.sources)
            .collect(Collectors.groupingBy(source -> source.unit().resource()));
    sourcesAt =
        IntStream.range(0, prices.length)
            .mapToObj(
                resource -> byResource.getOrDefault(resource, List.of()).toArray(Source[]::new))
            .toArray(Source[][]::new);
    directions = new double[prices.length];
    group = new int[prices.length];
    rates = new double[pattern.sources.length];
    moving = new Source[pattern.sources.length];
  }

  /** Moves the resource's price up or down, with its group, and returns how far. */
  double take(int resource, boolean rising, double overtimePrice) {
    collectGroup(resource, rising ? 1 : -1);
    length = Double.POSITIVE_INFINITY;
    enteringItem = NONE;
    int count = 0;
    for (int place = 0; place < groupSize; place++) {
      int member = group[place];
      double room = ((rising ? overtimePrice : 0) - prices[member]) / directions[member];
      if (room < length) {
        length = room;
        boundResource = member;
      }
      for (Source source : sourcesAt[member]) {
        if (pattern.open[source.id()]) {
          rates[source.id()] = source.unit().at(directions);
          moving[count++] = source;
        }
      }
    }
    for (int place = 0; place < count; place++) {
      if (rising) {
        findLeavers(moving[place]);
      } else {
        findJoiners(moving[place]);
      }
    }
    for (int place = 0; place < count; place++) {
      rates[moving[place].id()] = 0;
    }
    return apply(rising, overtimePrice);
  }

  private double apply(boolean rising, double overtimePrice) {
    length = Math.max(0, length);
    for (int place = 0; place < groupSize; place++) {
      prices[group[place]] += length * directions[group[place]];
      directions[group[place]] = 0;
    }
    if (enteringItem == NONE) {
      prices[boundResource] = rising ? overtimePrice : 0;
      splits.roots[boundResource] = rising ? Splits.OVERTIME : Splits.SPARE;
    } else {
      splits.add(enteringItem, enteringSource);
    }
    return length;
  }

  private void collectGroup(int resource, double direction) {
    directions[resource] = direction;
    group[0] = resource;
    groupSize = 1;
    for (int place = 0; place < groupSize; place++) {
      for (int end = splits.firstEnd[group[place]]; end != Splits.END; end = splits.nextEnd[end]) {
        int other = splits.endResources[end ^ 1];
        if (directions[other] == 0) {
          directions[other] =
              -directions[group[place]] * splits.endAmounts[end] / splits.endAmounts[end ^ 1];
          group[groupSize++] = other;
        }
      }
    }
  }

  /** As a source grows dearer, its demands may tie with any other that is open. */
  private void findLeavers(Source key) {
    int offset = pattern.firstItem[key.product()];
    int end = pattern.firstItem[key.product() + 1];
    Source[] rivals = pattern.openOf[key.product()];
    int rivalCount = pattern.openCount[key.product()];
    double keyRate = rates[key.id()];
    double keyTime = key.unit().at(prices);
    for (int item = offset + key.firstItem(); item < end; item++) {
      if (pattern.keys[item] == key.id()) {
        double cost = pattern.keyCosts[item] + keyTime;
        for (int place = 0; place < rivalCount; place++) {
          Source rival = rivals[place];
          consider(
              item,
              rival,
              rival.cost(item - offset) + rival.unit().at(prices) - cost,
              keyRate - rates[rival.id()],
              keyRate);
        }
        work += 4L * rivalCount;
      }
    }
    work += end - offset;
  }

  /** As a source grows cheaper, any demand that it can serve may tie with it. */
  private void findJoiners(Source rival) {
    int offset = pattern.firstItem[rival.product()] + rival.firstItem();
    double[] costs = rival.costs();
    double rate = -rates[rival.id()];
    double time = rival.unit().at(prices);
    for (int at = 0; at < costs.length; at++) {
      int key = pattern.keys[offset + at];
      double apart =
          costs[at] + time - pattern.keyCosts[offset + at] - pattern.sources[key].unit().at(prices);
      consider(offset + at, rival, apart, rate + rates[key], rate);
    }
    work += 4L * costs.length;
  }

  private void consider(int item, Source rival, double apart, double closing, double scale) {
    if (apart < length * closing && closing > PARALLEL * scale) {
      length = apart / closing;
      enteringItem = item;
      enteringSource = rival.id();
    }
  }
}

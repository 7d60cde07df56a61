package io.forager.pmedian;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Shares clients among open sites by successive shortest paths, in decimals of 60 digits: the least
 * weight left out, and then the least distance. The place after the last site is for the left out.
 */
final class ExactFlow {
  private static final MathContext DIGITS = new MathContext(60);

  private final Scenario given;
  private final int[] open;
  private final Cost[][] costs;
  private final BigDecimal[][] amounts;

  /** Null where there is no limit. */
  private final BigDecimal[] room;

  private record Cost(BigDecimal leftOut, BigDecimal travel) {
    Cost plus(Cost other, int sign) {
      BigDecimal factor = BigDecimal.valueOf(sign);
      return new Cost(
          leftOut.add(other.leftOut.multiply(factor)), travel.add(other.travel.multiply(factor)));
    }

    boolean beats(Cost other) {
      return other == null
          || Comparator.comparing(Cost::leftOut).thenComparing(Cost::travel).compare(this, other)
              < 0;
    }
  }

  /** The cheapest way to a place: this client comes to it, from that place or from outside. */
  private record Step(Cost cost, int client, int from) {}

  ExactFlow(Scenario given, BigDecimal[] stakes, BigDecimal allowance, int[] open, double limit) {
    this.given = given;
    this.open = open;
    costs = new Cost[given.clients][open.length + 1];
    amounts = new BigDecimal[given.clients][open.length + 1];
    room = new BigDecimal[open.length + 1];
    for (int slot = 0; slot < open.length; slot++) {
      double capacity = given.capacities[open[slot]];
      room[slot] =
          capacity == Scenario.NONE ? null : BigDecimal.valueOf(capacity).multiply(allowance);
    }
    for (int client = 0; client < given.clients; client++) {
      Arrays.fill(amounts[client], BigDecimal.ZERO);
      BigDecimal size = size(client);
      for (int slot = 0; slot < open.length; slot++) {
        double distance = given.distances[client][open[slot]];
        if (distance != Scenario.NONE && distance <= limit) {
          BigDecimal travel =
              BigDecimal.valueOf(given.weights[client]).multiply(BigDecimal.valueOf(distance));
          costs[client][slot] = new Cost(BigDecimal.ZERO, travel.divide(size, DIGITS));
        }
      }
      costs[client][open.length] = new Cost(stakes[client].divide(size, DIGITS), BigDecimal.ZERO);
    }
  }

  List<Enumeration.Part> parts() {
    List<Enumeration.Part> parts = new ArrayList<>();
    for (int client = 0; client < given.clients; client++) {
      BigDecimal left = BigDecimal.valueOf(given.loads[client]);
      while (left.signum() > 0) {
        left = left.subtract(push(client, left));
      }
    }
    for (int client = 0; client < given.clients; client++) {
      if (given.loads[client] == 0) {
        amounts[client][cheapest(client)] = BigDecimal.ONE;
      }
      for (int slot = 0; slot <= open.length; slot++) {
        if (amounts[client][slot].signum() > 0) {
          int site = slot < open.length ? open[slot] : Enumeration.NOWHERE;
          parts.add(
              new Enumeration.Part(
                  client, site, amounts[client][slot].divide(size(client), DIGITS)));
        }
      }
    }
    return parts;
  }

  /** Places as much of a client as the cheapest chain of moves has room for, and says how much. */
  private BigDecimal push(int client, BigDecimal most) {
    Step[] steps = shortestPaths(client);
    int end = open.length;
    for (int slot = 0; slot < open.length; slot++) {
      boolean hasRoom = room[slot] == null || room[slot].signum() > 0;
      end =
          hasRoom && steps[slot] != null && steps[slot].cost().beats(steps[end].cost())
              ? slot
              : end;
    }
    BigDecimal amount = room[end] == null ? most : most.min(room[end]);
    for (Step step = steps[end]; step.from() >= 0; step = steps[step.from()]) {
      amount = amount.min(amounts[step.client()][step.from()]);
    }
    room[end] = room[end] == null ? null : room[end].subtract(amount);
    for (int slot = end; slot >= 0; slot = steps[slot].from()) {
      BigDecimal[] own = amounts[steps[slot].client()];
      own[slot] = own[slot].add(amount);
      if (steps[slot].from() >= 0) {
        own[steps[slot].from()] = own[steps[slot].from()].subtract(amount);
      }
    }
    return amount;
  }

  private Step[] shortestPaths(int client) {
    Step[] steps = new Step[open.length + 1];
    Arrays.setAll(
        steps,
        slot -> costs[client][slot] == null ? null : new Step(costs[client][slot], client, -1));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int other = 0; other < given.clients; other++) {
        for (int from = 0; from < steps.length; from++) {
          changed |=
              steps[from] != null && amounts[other][from].signum() > 0 && relax(steps, other, from);
        }
      }
    }
    return steps;
  }

  private boolean relax(Step[] steps, int client, int from) {
    boolean changed = false;
    for (int to = 0; to < steps.length; to++) {
      if (costs[client][to] != null) {
        Cost cost = steps[from].cost().plus(costs[client][from], -1).plus(costs[client][to], 1);
        if (steps[to] == null || cost.beats(steps[to].cost())) {
          steps[to] = new Step(cost, client, from);
          changed = true;
        }
      }
    }
    return changed;
  }

  private int cheapest(int client) {
    int best = open.length;
    for (int slot = 0; slot < open.length; slot++) {
      best =
          costs[client][slot] != null && costs[client][slot].beats(costs[client][best])
              ? slot
              : best;
    }
    return best;
  }

  private BigDecimal size(int client) {
    return given.loads[client] == 0 ? BigDecimal.ONE : BigDecimal.valueOf(given.loads[client]);
  }
}

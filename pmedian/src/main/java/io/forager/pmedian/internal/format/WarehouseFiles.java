package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.pmedian.internal.model.InstanceBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The warehouse-location files of OR-Library and UflLib. They give what it costs to serve all of a
 * client from a site, so that cost is the distance, every weight is 1, and the demand is the load.
 */
final class WarehouseFiles {
  /** OR-Library's three largest files have this word where a capacity belongs. */
  private static final String LEFT_OPEN = "capacity";

  private WarehouseFiles() {}

  /** "m n", a capacity and a cost for each site, then for each client its demand and m costs. */
  static InstanceBuilder readByClient(TextFile file, Receipt receipt) {
    Tokens tokens = file.tokens();
    InstanceBuilder builder = new InstanceBuilder();
    double[][] costs = readSizes(tokens, builder);
    double[] capacities = new double[costs[0].length];
    for (int site = 0; site < capacities.length; site++) {
      capacities[site] = nextCapacity(tokens);
      builder.setFixedCost(builder.site(site), tokens.nextNonNegative("a site's fixed cost"));
    }
    for (int client = 0; client < costs.length; client++) {
      builder.setLoad(Integer.toString(client + 1), tokens.nextNonNegative("a client's demand"));
      for (int site = 0; site < capacities.length; site++) {
        costs[client][site] = tokens.nextNonNegative("a client's cost at a site");
      }
    }
    tokens.requireEnd();
    setCapacities(capacities, builder, file, receipt);
    return builder;
  }

  /** "FILE: name", "m n 0", then for each site its number, its cost and n costs of clients. */
  static InstanceBuilder readBySite(TextFile file) {
    Tokens tokens = file.tokens();
    tokens.next("FILE:");
    tokens.skipLine();
    InstanceBuilder builder = new InstanceBuilder();
    double[][] costs = readSizes(tokens, builder);
    tokens.nextInt("the figure after the sizes", 0, 0);
    for (int site = 0; site < costs[0].length; site++) {
      tokens.nextInt("the next site's number", site + 1, site + 1);
      builder.setFixedCost(builder.site(site), tokens.nextNonNegative("a site's fixed cost"));
      for (double[] row : costs) {
        row[site] = tokens.nextNonNegative("a client's cost at a site");
      }
    }
    tokens.requireEnd();
    return builder;
  }

  /** Adds the numbered places, and a matrix that the caller is to fill. */
  private static double[][] readSizes(Tokens tokens, InstanceBuilder builder) {
    int sites = tokens.nextCount("the number of sites", 1);
    int clients = tokens.nextCount("the number of clients", 1);
    tokens.requireRoomFor(
        (double) sites * clients, "there are " + sites + " sites and " + clients + " clients");
    IntStream.rangeClosed(1, sites).forEach(site -> builder.addSite(Integer.toString(site), null));
    IntStream.rangeClosed(1, clients)
        .forEach(client -> builder.addClient(Integer.toString(client), null, 1));
    double[][] costs = new double[clients][sites];
    builder.setMatrix(costs);
    return costs;
  }

  private static double nextCapacity(Tokens tokens) {
    String word = tokens.next("a site's capacity");
    double capacity = Numerals.plain(word);
    if (!word.equals(LEFT_OPEN) && !(capacity >= 0 && Double.isFinite(capacity))) {
      throw tokens.error(
          "a site's capacity is " + Words.quote(word) + "; give a number, 0 or more");
    }
    return capacity;
  }

  private static void setCapacities(
      double[] capacities, InstanceBuilder builder, TextFile file, Receipt receipt) {
    if (Arrays.stream(capacities).allMatch(capacity -> capacity == 0)) {
      receipt.assumed(file.name(), "", "capacities that are all 0 mean no limit");
      return;
    }
    for (int site = 0; site < capacities.length; site++) {
      if (Double.isNaN(capacities[site])) {
        receipt.assumed(file.name(), "", "the word capacity means no limit, or that of --capacity");
      } else {
        builder.setCapacity(builder.site(site), capacities[site]);
      }
    }
  }
}

package io.forager.lotsizing.internal.format;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Periods;
import io.forager.lotsizing.internal.model.SharedTerm;
import io.forager.lotsizing.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The Trigeiro and multi-plant benchmark formats. Products and plants are numbered from 1. */
public final class BenchmarkFiles {
  /** Wide tables of demand are printed in blocks of this many products. */
  private static final int BLOCK = 15;

  private static final Pattern START =
      Pattern.compile("\\s*+\\d++[ \\t]++\\d++[ \\t]*+\\n\\s*+\\d++[ \\t]*+\\n");

  private final Tokens tokens;
  private final InstanceBuilder builder = new InstanceBuilder();
  private final int products;
  private final int periods;
  private final int plants;

  private BenchmarkFiles(TextFile file) {
    tokens = file.tokens();
    products = tokens.nextCount("the number of products", 1);
    periods = tokens.nextInt("the number of periods", 1, Periods.MOST);
    plants = tokens.nextCount("the number of plants", 1);
    tokens.requireRoomFor(
        (double) products * periods * plants,
        "the header promises "
            + products
            + " products, "
            + periods
            + " periods and "
            + Words.count(plants, "plant"));
    builder.setPeriods(Periods.numbered(periods));
    Ids.numbered("product", products).list().forEach(builder.products()::add);
    Ids.numbered("plant", plants).list().forEach(builder.sites()::add);
  }

  /**
   * Reads either format. Where Trigeiro's has a 1 that means nothing, the other has its number of
   * plants.
   */
  public static InstanceBuilder read(TextFile file) {
    if (!START.matcher(file.text()).lookingAt()) {
      throw file.error(
          "is in no lot-sizing format; give a folder or workbook with products, demand and"
              + " capacity, or a Trigeiro or multi-plant file");
    }
    BenchmarkFiles reader = new BenchmarkFiles(file);
    for (int plant = 0; plant < reader.plants; plant++) {
      reader.builder.set(
          SharedTerm.CAPACITY,
          reader.builder.resource(plant, ""),
          reader.tokens.nextNonNegative("a capacity"));
    }
    if (reader.plants == 1) {
      reader.readTerms(Term.UNIT_TIME, Term.HOLDING_COST, Term.SETUP_TIME, Term.SETUP_COST);
      reader.readDemand();
    } else {
      reader.readTerms(Term.UNIT_TIME, Term.SETUP_TIME, Term.SETUP_COST, Term.UNIT_COST);
      reader.readTerms(Term.HOLDING_COST);
      reader.readDemand();
      reader.readTransfers();
    }
    return reader.builder;
  }

  private void readTerms(Term... terms) {
    for (int plant = 0; plant < plants; plant++) {
      for (int product = 0; product < products; product++) {
        for (Term term : terms) {
          builder.setAtSite(
              term, product, plant, tokens.nextNonNegative("a figure of product " + (product + 1)));
        }
      }
    }
  }

  /** The length of each block's first line tells how many products it holds, for every plant. */
  private void readDemand() {
    for (int first = 0; first < products; ) {
      List<Double> values = new ArrayList<>();
      do {
        values.add(tokens.nextNonNegative("a demand"));
      } while (tokens.hasNextOnLine());
      int width = values.size() / plants;
      if (values.size() % plants != 0
          || (width != products - first && !(width == BLOCK && width < products - first))) {
        throw tokens.error(
            "a row of demand has "
                + values.size()
                + " values; give "
                + plants * (products - first)
                + ", or blocks of "
                + plants * BLOCK);
      }
      for (int period = 1; period < periods; period++) {
        for (int column = 0; column < plants * width; column++) {
          values.add(tokens.nextNonNegative("a demand"));
          if (tokens.hasNextOnLine() == (column == plants * width - 1)) {
            throw tokens.error(
                "the rows of demand differ in length; give " + plants * width + " values in each");
          }
        }
      }
      for (int column = 0; column < plants * width; column++) {
        int own = column;
        builder.set(
            Term.DEMAND,
            first + column % width,
            column / width,
            IntStream.range(0, periods)
                .mapToDouble(period -> values.get(period * plants * width + own))
                .toArray());
      }
      first += width;
    }
  }

  /** Either the upper triangle, for both directions, or the full matrix. */
  private void readTransfers() {
    List<Double> costs = new ArrayList<>();
    while (tokens.hasNext()) {
      costs.add(tokens.nextNonNegative("a transfer cost"));
    }
    boolean full = costs.size() == plants * plants;
    if (!full && costs.size() != plants * (plants - 1) / 2) {
      throw tokens.error(
          "there are "
              + costs.size()
              + " transfer costs; give "
              + plants * (plants - 1) / 2
              + " or "
              + plants * plants
              + ", and check that the file is complete");
    }
    int next = 0;
    for (int from = 0; from < plants; from++) {
      for (int to = from + 1; to < plants; to++) {
        builder.set(
            Term.LANE_COST,
            InstanceBuilder.EVERY_PRODUCT,
            builder.lane(from, to, ""),
            costs.get(full ? from * plants + to : next));
        builder.set(
            Term.LANE_COST,
            InstanceBuilder.EVERY_PRODUCT,
            builder.lane(to, from, ""),
            costs.get(full ? to * plants + from : next));
        next++;
      }
    }
  }
}

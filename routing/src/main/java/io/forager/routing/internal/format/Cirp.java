package io.forager.routing.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.routing.internal.model.InstanceBuilder;
import io.forager.routing.internal.model.Particulars.Figure;
import io.forager.routing.internal.model.Particulars.Stretches;
import io.forager.routing.internal.model.TimedInstanceBuilder;
import java.util.regex.Pattern;

/**
 * The files of Lagos, Boland and Savelsbergh. They state no rules; we take tanks to start full,
 * time to equal distance, and trucks to be home by the horizon.
 */
public final class Cirp {
  private static final Pattern HEAD = Pattern.compile("\\s*+INSTANCE\\s*+:");

  private Cirp() {}

  /** Whether a text begins as such a file does. */
  public static boolean fits(TextFile file) {
    return HEAD.matcher(file.text()).lookingAt();
  }

  /** Reads a file. */
  public static TimedInstanceBuilder read(Input input) {
    TextFile file = input.text();
    input
        .receipt()
        .assumed(file.name(), "", "tanks start full, time equals distance, and stops take no time");
    Tokens tokens = file.tokens();
    tokens.next("the name");
    tokens.skipLine();
    double horizon = positive(tokens, "TIME", "H:");
    expect(tokens, "N", "VEHICLES:");
    int trucks = tokens.nextInt("the number of vehicles", 1, InstanceBuilder.MOST_TRUCKS);
    double capacity = positive(tokens, "CAP", "Q:");
    expect(tokens, "NODE", "XCOORD", "YCOORD", "USAGE", "STORAGE");
    TimedInstanceBuilder builder = new TimedInstanceBuilder();
    builder.settings.set(Figure.HORIZON, horizon).set(Figure.SPEED, 1);
    for (int truck = 1; truck <= trucks; truck++) {
      builder.addTruck(Integer.toString(truck), capacity);
      builder.truck(Integer.toString(truck)).add(Stretches.SHIFTS, 0, horizon);
    }
    do {
      NodeLine.read(tokens, "x", "y", "usage", "storage")
          .apply(
              tokens,
              (id, values) -> {
                if (builder.geography.ids.size() == 0) {
                  builder.geography.addDepot(id);
                } else {
                  builder.geography.addCustomer(id);
                  builder.setTank(id, values[3], values[3]);
                  builder.customer(id).setUse(0, values[2]);
                }
                builder.geography.locate(id, values[0], values[1]);
              });
    } while (tokens.hasNext());
    return builder;
  }

  private static double positive(Tokens tokens, String... key) {
    expect(tokens, key);
    double value = tokens.nextNonNegative(String.join(" ", key));
    if (value == 0) {
      throw tokens.error(String.join(" ", key) + " is 0; give a number above 0");
    }
    return value;
  }

  private static void expect(Tokens tokens, String... words) {
    for (String word : words) {
      String found = tokens.next(Words.quote(word));
      if (!found.equalsIgnoreCase(word)) {
        throw tokens.error(
            Words.quote(found)
                + " stands where a CIRP file has "
                + Words.quote(word)
                + "; correct it");
      }
    }
  }
}

package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.math.BigDecimal;

/** The benchmark formats that hold nothing but numbers. Items are numbered from 1. */
final class NumberFiles {
  private NumberFiles() {}

  /** A {@code .kp} file: the count and capacity, then a profit and a weight on each line. */
  static InstanceBuilder plain(TextFile file) {
    Tokens tokens = file.tokens();
    int count = tokens.nextCount("the number of items", 0);
    InstanceBuilder data = new InstanceBuilder("item");
    data.setMainCeiling(amount(tokens, "the capacity"));
    for (int item = 1; item <= count; item++) {
      BigDecimal profit = tokens.nextDecimal("the profit of item " + item);
      if (!tokens.hasNextOnLine()) {
        throw tokens.error(
            "item " + item + " has no weight; give a profit and a weight on each line");
      }
      data.addProject(Integer.toString(item), profit, amount(tokens, "the weight of item " + item));
    }
    tokens.requireEnd();
    return data;
  }

  /** An OR-Library file: a count of instances, or a single one without it. */
  static InstanceBuilder orLibrary(TextFile file, int instance) {
    Tokens ahead = file.tokens();
    ahead.next("the number of instances");
    Tokens tokens = file.tokens();
    int count =
        ahead.hasNextOnLine() && holdsOneInstance(file)
            ? 1
            : tokens.nextCount("the number of instances", 1);
    if (instance > count) {
      throw file.error(
          "it holds "
              + Words.count(count, "instance")
              + ", so there is no instance "
              + instance
              + "; give one from 1 to "
              + count);
    }
    // Reading them all shows up a file that is cut short, or is of another kind.
    InstanceBuilder wanted = new InstanceBuilder("item");
    for (int position = 1; position <= count; position++) {
      InstanceBuilder data = instance(tokens);
      wanted = position == instance ? data : wanted;
    }
    tokens.requireEnd();
    return wanted;
  }

  /**
   * A multiple-choice file of Khan and others: groups, options and budgets; the capacities; and
   * then each group's number and options. Option 2 of group 7 is called 7.2.
   */
  static InstanceBuilder multipleChoice(TextFile file, Receipt receipt) {
    Tokens tokens = file.tokens();
    int groups = tokens.nextCount("the number of groups", 1);
    int options = tokens.nextCount("the number of options", 1);
    int budgets = tokens.nextCount("the number of budgets", 1);
    InstanceBuilder data = new InstanceBuilder("item");
    for (int budget = 1; budget <= budgets; budget++) {
      data.budgets().setCeiling(Integer.toString(budget), amount(tokens, "a capacity"));
    }
    for (int group = 1; group <= groups; group++) {
      tokens.nextInt("the number of group " + group, group, group);
      for (int option = 1; option <= options; option++) {
        int item = data.addProject(group + "." + option, tokens.nextDecimal("a value"), null);
        data.rules().addToGroup(Integer.toString(group), item, true);
        for (int budget = 1; budget <= budgets; budget++) {
          data.budgets().setCost(item, Integer.toString(budget), amount(tokens, "a weight"));
        }
      }
    }
    if (tokens.hasNext()) {
      String word = tokens.next("the published solutions");
      if (!Character.isLetter(word.charAt(0))) {
        throw tokens.error(
            "numbers go on after group " + groups + "; correct the counts on the first line");
      }
      receipt.ignored(file.name(), "the published solutions", "no solver sees them");
    }
    return data;
  }

  /**
   * A file with several objectives: the counts of items and objectives; the capacity; and then each
   * item's weight and profits. The first profit is the value, and they are the measures 1, 2 and so
   * on.
   */
  static InstanceBuilder severalObjectives(TextFile file, Receipt receipt) {
    Tokens tokens = file.tokens();
    int count = tokens.nextCount("the number of items", 1);
    int objectives = tokens.nextCount("the number of objectives", 2);
    InstanceBuilder data = new InstanceBuilder("item");
    data.setMainCeiling(amount(tokens, "the capacity"));
    for (int number = 1; number <= count; number++) {
      BigDecimal weight = amount(tokens, "the weight of item " + number);
      BigDecimal value = tokens.nextDecimal("a profit of item " + number);
      int item = data.addProject(Integer.toString(number), value, weight);
      for (int objective = 1; objective <= objectives; objective++) {
        data.setMeasure(
            item,
            Integer.toString(objective),
            objective == 1 ? value : tokens.nextDecimal("a profit of item " + number));
      }
    }
    if (tokens.hasNext()) {
      long numbers =
          (long) tokens.nextInt("the number of published points", 0, Integer.MAX_VALUE)
              * objectives;
      for (long left = numbers; left > 0; left--) {
        tokens.nextNumber("a published point");
      }
      tokens.requireEnd();
      receipt.ignored(file.name(), "the published frontier", "no solver sees it");
    }
    return data;
  }

  private static boolean holdsOneInstance(TextFile file) {
    Tokens tokens = file.tokens();
    double items = tokens.nextNumber("the number of items");
    double budgets = tokens.nextNumber("the number of budgets");
    long rest = 0;
    for (; tokens.hasNext(); rest++) {
      tokens.next("a number");
    }
    return rest == (items + 1) * (budgets + 1);
  }

  private static InstanceBuilder instance(Tokens tokens) {
    int items = tokens.nextCount("the number of items", 1);
    int budgets = tokens.nextCount("the number of budgets", 1);
    tokens.nextNumber("the known optimum, or 0");
    tokens.requireRoomFor(
        (items + 1.0) * (budgets + 1) - 1,
        "the size is " + items + " items by " + budgets + " budgets");
    InstanceBuilder data = new InstanceBuilder("item");
    for (int item = 1; item <= items; item++) {
      data.addProject(Integer.toString(item), tokens.nextDecimal("a profit"), null);
    }
    for (int budget = 1; budget <= budgets; budget++) {
      String name = Integer.toString(budget);
      for (int item = 0; item < items; item++) {
        data.budgets().setCost(item, name, amount(tokens, "a weight"));
      }
    }
    for (int budget = 1; budget <= budgets; budget++) {
      data.budgets().setCeiling(Integer.toString(budget), amount(tokens, "a capacity"));
    }
    return data;
  }

  private static BigDecimal amount(Tokens tokens, String what) {
    BigDecimal amount = tokens.nextDecimal(what);
    if (amount.signum() < 0) {
      throw tokens.error(what + " is " + amount + "; give a number, 0 or more");
    }
    return amount;
  }
}

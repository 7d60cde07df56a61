package io.forager.knapsack.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.text.Tokens;
import io.forager.knapsack.internal.model.Draft;
import java.math.BigDecimal;

/** The benchmark formats that hold nothing but numbers. Items are numbered from 1. */
final class NumberFiles {
  private NumberFiles() {}

  /** A {@code .kp} file: the count and capacity, then a profit and a weight on each line. */
  static Draft plain(TextFile file) {
    Tokens tokens = file.tokens();
    int count = tokens.nextCount("the number of items", 0);
    Draft draft = new Draft("item");
    draft.setCeiling(Draft.MAIN_BUDGET, amount(tokens, "the capacity"));
    for (int item = 1; item <= count; item++) {
      BigDecimal profit = tokens.nextDecimal("the profit of item " + item);
      if (!tokens.hasNextOnLine()) {
        throw tokens.error(
            "item " + item + " has no weight; give a profit and a weight on each line");
      }
      draft.addItem(Integer.toString(item), profit, amount(tokens, "the weight of item " + item));
    }
    tokens.requireEnd();
    return draft;
  }

  /** An OR-Library file: a count of instances, or a single one without it. */
  static Draft orLibrary(TextFile file, int instance) {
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
    Draft wanted = new Draft("item");
    for (int position = 1; position <= count; position++) {
      Draft draft = instance(tokens);
      wanted = position == instance ? draft : wanted;
    }
    tokens.requireEnd();
    return wanted;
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

  private static Draft instance(Tokens tokens) {
    int items = tokens.nextCount("the number of items", 1);
    int budgets = tokens.nextCount("the number of budgets", 1);
    tokens.nextNumber("the known optimum, or 0");
    tokens.requireRoomFor(
        (items + 1.0) * (budgets + 1) - 1,
        "the size is " + items + " items by " + budgets + " budgets");
    Draft draft = new Draft("item");
    for (int item = 1; item <= items; item++) {
      draft.addItem(Integer.toString(item), tokens.nextDecimal("a profit"), null);
    }
    for (int budget = 1; budget <= budgets; budget++) {
      String name = Integer.toString(budget);
      for (int item = 0; item < items; item++) {
        draft.setCost(item, name, amount(tokens, "a weight"));
      }
    }
    for (int budget = 1; budget <= budgets; budget++) {
      draft.setCeiling(Integer.toString(budget), amount(tokens, "a capacity"));
    }
    return draft;
  }

  private static BigDecimal amount(Tokens tokens, String what) {
    BigDecimal amount = tokens.nextDecimal(what);
    if (amount.signum() < 0) {
      throw tokens.error(what + " is " + amount + "; give a number, 0 or more");
    }
    return amount;
  }
}

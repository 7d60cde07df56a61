package io.forager.knapsack;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.knapsack.internal.format.ItemTables;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The built-in knapsack. */
public final class KnapsackExamples {
  private static final String ITEMS = "items.csv";
  private static final String BUDGETS = "budget,max\nbudget,1500\n";

  private KnapsackExamples() {}

  /** Twelve invented street works, worth their votes, under one budget. */
  public static KnapsackProblem streets() {
    Book book =
        Book.of(
            "the example",
            files().entrySet().stream()
                .map(file -> TextFile.of(file.getKey(), file.getValue()))
                .toList(),
            Receipt.none());
    return new KnapsackProblem.Builder(ItemTables.read(book, List.of())).build();
  }

  /** That case as files to edit, by name; {@link KnapsackFiles#read} reads their folder. */
  public static Map<String, String> files() {
    return Collections.unmodifiableMap(
        new TreeMap<>(
            Map.of(
                ITEMS,
                TextFile.resource(KnapsackExamples.class, ITEMS).text(),
                "budgets.csv",
                BUDGETS)));
  }
}

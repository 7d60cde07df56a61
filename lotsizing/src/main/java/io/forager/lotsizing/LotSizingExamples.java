package io.forager.lotsizing;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.lotsizing.internal.example.FactoryGenerator;
import io.forager.lotsizing.internal.example.Generator;
import io.forager.lotsizing.internal.example.PaperTables;
import io.forager.lotsizing.internal.format.PlannerTables;
import java.util.List;
import java.util.Map;

/** The paper's instance, and generated problems with set-ups. */
public final class LotSizingExamples {
  private LotSizingExamples() {}

  /** How a shipment in the paper's instance is priced. */
  public enum CostRule {
    /**
     * With the inventory term that reproduces the printed totals. It ignores quantity, and is no
     * real holding cost.
     */
    PAPER,
    /** Production and transport only. */
    NONE
  }

  /** {@link #paper(CostRule)} under the rule that reproduces the paper. */
  public static LotSizingProblem paper() {
    return paper(CostRule.PAPER);
  }

  /**
   * Table 3 of Li, Wu and Pang: products 1 to 6, factories F1 to F4, retailers R1 to R3, two modes,
   * three periods.
   */
  public static LotSizingProblem paper(CostRule rule) {
    List<TextFile> files =
        PaperTables.files(rule == CostRule.PAPER).entrySet().stream()
            .map(file -> TextFile.of(file.getKey(), file.getValue()))
            .toList();
    return new LotSizingProblem.Builder(
            PlannerTables.read(Book.of("the example", files, Receipt.none())))
        .build();
  }

  /** The paper's instance as files to edit: their names and their texts. */
  public static Map<String, String> files() {
    return PaperTables.files(true);
  }

  /**
   * Plants that all make, keep, need and exchange every product, with dear set-ups and little spare
   * time.
   */
  public static LotSizingProblem.Builder multiPlant(
      int products, int plants, int periods, long seed) {
    return new LotSizingProblem.Builder(Generator.generate(products, plants, periods, seed));
  }

  /**
   * One plant whose products are made of each other, level by level, with the lowest level partly
   * bought. It has lead times, smallest lots, some alternative resources and little spare time.
   */
  public static LotSizingProblem.Builder factory(
      int products, int levels, int resources, int periods, long seed) {
    return new LotSizingProblem.Builder(
        FactoryGenerator.generate(products, levels, resources, periods, seed));
  }
}

package io.forager.networkdesign;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.internal.format.NetworkReader;
import io.forager.networkdesign.internal.format.PlanReader;
import io.forager.networkdesign.internal.format.Schemas;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads design problems, and turns designs into tables and back. A network is read as {@link
 * AssignmentFiles} does; a link whose {@code y_max} is above 0 is a candidate at the price {@code
 * d}. Projects come from a table {@code projects}, from {@link NetworkInput.Builder#projects}, or
 * from the new links of a TNTP file.
 */
public final class DesignFiles {
  private DesignFiles() {}

  /** Reads a folder or workbook of tables. */
  public static DesignProblem.Builder read(Path tables) {
    return read(tables, ReadOptions.defaults());
  }

  /** Reads a folder or workbook of tables, with any table {@code candidates}. */
  public static DesignProblem.Builder read(Path tables, ReadOptions options) {
    return read(NetworkInput.builder(tables).build(), options);
  }

  /** Reads a network and its demand, each a TNTP file or a table. */
  public static DesignProblem.Builder read(Path links, Path demand) {
    return read(links, demand, ReadOptions.defaults());
  }

  /** Reads a network and its demand. */
  public static DesignProblem.Builder read(Path links, Path demand, ReadOptions options) {
    return read(NetworkInput.builder(links).demand(demand).build(), options);
  }

  /** Reads a network with its further files and settings. */
  public static DesignProblem.Builder read(NetworkInput input, ReadOptions options) {
    return fill(
        new DesignProblem.Builder(AssignmentProblem.builder()),
        Receipt.of(options),
        reader -> reader.read(input.source));
  }

  /**
   * Adds candidates from a table with {@code link} (or {@code from} and {@code to}), {@code d},
   * {@code y_max} and any {@code y_min}.
   */
  public static void addCandidates(DesignProblem.Builder builder, Path file, ReadOptions options) {
    fill(
        builder,
        builder.network.draft.continueReading(options),
        reader -> reader.readCandidates(file));
  }

  /** The tables and columns of a problem, a row each. */
  public static Table columns() {
    return Schemas.ofDesign();
  }

  /** The {@link #tables(Appraisal) tables} of a design, which it appraises without a limit. */
  public static List<Table> tables(DesignProblem problem, Design design) {
    return tables(problem.appraise(design));
  }

  /** The same tables from equilibria that you already have, without the worth of any project. */
  public static List<Table> tables(
      DesignProblem problem, Design design, Flows before, Flows after) {
    return tables(
        new Appraisal(
            problem, design, Optional.of(before), Optional.of(after), Optional.empty(), List.of()));
  }

  /**
   * The table {@code links}: each link's expansion or project, and its traffic after and before.
   * For projects there follow {@code selected}, the {@code worth} of all of them, and the {@code
   * budget_curve}: the least travel cost that was found for each sum of money.
   */
  public static List<Table> tables(Appraisal appraisal) {
    return DesignTables.of(appraisal);
  }

  /** Reads a saved design from a folder or workbook. */
  public static Design readPlan(DesignProblem problem, Path plan) {
    return readPlan(problem, plan, ReadOptions.defaults());
  }

  /**
   * Reads the projects in {@code selected}, or the expansions in {@code links}, where no row means
   * 0.
   */
  public static Design readPlan(DesignProblem problem, Path plan, ReadOptions options) {
    PlanReader reader = new PlanReader(problem.space.network, plan, options);
    Design design =
        problem.funding.isPresent()
            ? Design.building(reader.projects(problem.funding.get().space().names))
            : Design.of(reader.links(List.of("expansion"))[0]);
    reader.finish();
    return design;
  }

  static DesignProblem.Builder read(Book book) {
    return fill(
        new DesignProblem.Builder(AssignmentProblem.builder()),
        book.receipt(),
        reader -> reader.read(book));
  }

  private static DesignProblem.Builder fill(
      DesignProblem.Builder builder, Receipt receipt, Consumer<NetworkReader> reading) {
    NetworkReader reader = new NetworkReader(builder.network.draft, receipt, true);
    reading.accept(reader);
    NetworkReader.Offers offers = reader.finish();
    builder.candidates.addAll(offers.candidates());
    builder.projects.addAll(offers.projects());
    return builder;
  }
}

package io.forager.networkdesign;

import io.forager.core.SolveOptions;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.networkdesign.internal.format.NetworkReader;
import io.forager.networkdesign.internal.format.PlanReader;
import io.forager.networkdesign.internal.format.Schemas;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads design problems, and turns designs into tables and back. A network is read as {@link
 * AssignmentFiles} does; a link whose {@code y_max} is above 0 is a candidate at the price {@code
 * d}.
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

  /**
   * The table {@code links}: each link's expansion, and its traffic after and before. It solves
   * both equilibria.
   */
  public static List<Table> tables(DesignProblem problem, Design design) {
    Flows before = AssignmentSolvers.standard().solve(problem.network()).solution();
    Flows after =
        AssignmentSolvers.standard()
            .solve(problem.network(design), before, SolveOptions.defaults())
            .solution();
    return tables(problem, design, before, after);
  }

  /** The same table from equilibria that you already have. */
  public static List<Table> tables(
      DesignProblem problem, Design design, Flows before, Flows after) {
    Table.Builder table =
        Table.builder(
            "links",
            "from",
            "to",
            "expansion",
            "flow",
            "cost",
            "volume_over_capacity",
            "flow_before",
            "cost_before",
            "link");
    List<Link> links = problem.network(design).links();
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      table.row(
          link.from(),
          link.to(),
          design.expansion(at),
          after.flow(at),
          after.cost(at),
          after.volumeOverCapacity(at),
          before.flow(at),
          before.cost(at),
          link.id());
    }
    return List.of(table.build());
  }

  /** Reads the expansions of a saved {@code links} table from a folder or workbook. */
  public static Design readPlan(DesignProblem problem, Path plan) {
    return readPlan(problem, plan, ReadOptions.defaults());
  }

  /** Reads the expansions of a saved {@code links} table. A link without a row is not widened. */
  public static Design readPlan(DesignProblem problem, Path plan, ReadOptions options) {
    PlanReader reader = new PlanReader(problem.space.network, plan, options);
    Design design = Design.of(reader.links(List.of("expansion"))[0]);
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
    NetworkReader reader = new NetworkReader(builder.network.draft, receipt);
    reading.accept(reader);
    builder.candidates.addAll(reader.finish(true));
    return builder;
  }
}

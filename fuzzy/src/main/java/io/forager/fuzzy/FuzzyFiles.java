package io.forager.fuzzy;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.internal.format.FclWriter;
import io.forager.fuzzy.internal.format.Formats;
import io.forager.fuzzy.internal.format.InputRows;
import io.forager.fuzzy.internal.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads systems from FCL, MATLAB's FIS and fuzzylite's FLL, recognised by content, and writes FCL.
 */
public final class FuzzyFiles {
  private FuzzyFiles() {}

  /** The system in a file; the first, with a warning, if there are several. */
  public static FuzzySystem read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** The same, with a stated encoding or a listener for warnings. */
  public static FuzzySystem read(Path file, ReadOptions options) {
    Receipt receipt = Receipt.ofPart(options);
    return accounted(List.of(first(TextFile.read(file, receipt), receipt)), receipt).get(0);
  }

  /** A system for each function block of a file. */
  public static List<FuzzySystem> readAll(Path file) {
    return readAll(file, ReadOptions.defaults());
  }

  /** The same, with a stated encoding or a listener for warnings. */
  public static List<FuzzySystem> readAll(Path file, ReadOptions options) {
    Receipt receipt = Receipt.ofPart(options);
    return accounted(Formats.read(TextFile.read(file, receipt), receipt), receipt);
  }

  /** The system in a text; the first, with a warning, if there are several. */
  public static FuzzySystem parse(String text) {
    return parse("the text", text);
  }

  /** The same, with a name for the text in messages. */
  public static FuzzySystem parse(String source, String text) {
    return new FuzzySystem(first(TextFile.of(source, text), Receipt.of(ReadOptions.defaults())));
  }

  /**
   * The rows of a table or workbook with a column for each input, each in the order of the inputs.
   */
  public static List<double[]> readInputs(FuzzySystem system, Path file) {
    return readInputs(system, file, ReadOptions.defaults());
  }

  /** The same, with a stated encoding, decimal mark or column names. */
  public static List<double[]> readInputs(FuzzySystem system, Path file, ReadOptions options) {
    return InputRows.read(system.model(), file, options);
  }

  /** The columns that {@link #readInputs} reads. */
  public static Table columns() {
    return InputRows.columns();
  }

  /** FCL that reads back as the same system. Its sampling is no part of the text. */
  public static String toFcl(FuzzySystem system) {
    return FclWriter.write(system.model());
  }

  /** FCL that jFuzzyLogic reads as the same system. If it cannot, the error names what it lacks. */
  public static String toJFuzzyLogicFcl(FuzzySystem system) {
    return FclWriter.writeForJFuzzyLogic(system.model());
  }

  /** Writes {@link #toFcl} in UTF-8, whole or not at all. */
  public static void writeFcl(FuzzySystem system, Path file) {
    WholeFile.write(file, toFcl(system));
  }

  private static Model first(TextFile file, Receipt receipt) {
    List<Model> models = Formats.read(file, receipt);
    Model first = models.get(0);
    if (models.size() == 1) {
      return first;
    }
    String choice =
        file.name()
            + " has the function blocks "
            + Words.list(models.stream().map(Model::name).toList())
            + "; the first is used";
    return new Model(
        first.name(),
        first.inputs(),
        first.outputs(),
        first.blocks(),
        Stream.concat(first.warnings().stream(), Stream.of(choice)).toList());
  }

  private static List<FuzzySystem> accounted(List<Model> models, Receipt receipt) {
    List<FuzzySystem> systems = models.stream().map(FuzzySystem::new).toList();
    models.forEach(model -> model.warnings().forEach(receipt::warn));
    systems.forEach(system -> receipt.read(system.toString()));
    receipt.finish();
    return systems;
  }
}

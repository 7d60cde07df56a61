package io.forager.fuzzy;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import io.forager.fuzzy.internal.format.FclWriter;
import io.forager.fuzzy.internal.format.FisWriter;
import io.forager.fuzzy.internal.format.FllWriter;
import io.forager.fuzzy.internal.format.InputRows;
import io.forager.fuzzy.internal.format.SystemText;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.review.Coverage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes systems as FCL, MATLAB's FIS and fuzzylite's FLL, recognised by content. */
public final class FuzzyFiles {
  private FuzzyFiles() {}

  /** The system in a file; the first, with a warning, if there are several. */
  public static FuzzySystem read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** The same, with a stated encoding or a listener for warnings. */
  public static FuzzySystem read(Path file, ReadOptions options) {
    return read(file, options, null, true).get(0);
  }

  /** The same, in a dialect of your choice. */
  public static FuzzySystem read(Path file, ReadOptions options, Dialect dialect) {
    return read(file, options, dialect.convention, true).get(0);
  }

  /** A system for each function block of a file. */
  public static List<FuzzySystem> readAll(Path file) {
    return readAll(file, ReadOptions.defaults());
  }

  /** The same, with a stated encoding or a listener for warnings. */
  public static List<FuzzySystem> readAll(Path file, ReadOptions options) {
    return read(file, options, null, false);
  }

  /** The same, in a dialect of your choice. */
  public static List<FuzzySystem> readAll(Path file, ReadOptions options, Dialect dialect) {
    return read(file, options, dialect.convention, false);
  }

  /** The system in a text; the first, with a warning, if there are several. */
  public static FuzzySystem parse(String text) {
    return parse("the text", text);
  }

  /** The same, with a name for the text in messages. */
  public static FuzzySystem parse(String source, String text) {
    return systems(TextFile.of(source, text), Receipt.of(ReadOptions.defaults()), null, true)
        .get(0);
  }

  /** The same, in a dialect of your choice. */
  public static FuzzySystem parse(String source, String text, Dialect dialect) {
    return systems(
            TextFile.of(source, text), Receipt.of(ReadOptions.defaults()), dialect.convention, true)
        .get(0);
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

  /** Every column of a table that holds numbers, to learn a system from. */
  public static FuzzyData readData(Path file, ReadOptions options) {
    return new FuzzyData(InputRows.readNumbers(file, options));
  }

  /** The columns with these names, all of which it must have. */
  public static FuzzyData readData(Path file, List<String> columns, ReadOptions options) {
    return new FuzzyData(InputRows.readNamed(columns, file, options));
  }

  /** The columns that are named like a system's inputs and outputs, to tune it with. */
  public static FuzzyData readData(FuzzySystem system, Path file, ReadOptions options) {
    return new FuzzyData(InputRows.readExamples(system.model(), file, options));
  }

  /** The columns that {@link #readInputs} and {@link #readData} read. */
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

  /**
   * FIS that MATLAB reads as the same system. If it cannot, the error names what it lacks. A
   * shoulder becomes a trapezoid that reaches a hundred ranges further.
   */
  public static String toFis(FuzzySystem system) {
    String text = FisWriter.write(system.model());
    if (system.model().outputs().stream().anyMatch(output -> !Double.isNaN(output.fallback()))) {
      List<String> gaps = new Coverage(system.model(), system.machine()).gaps();
      if (!gaps.isEmpty()) {
        throw new InputException(
            "FIS lacks a DEFAULT, and "
                + gaps.get(0)
                + "; close the gap, remove the DEFAULT, or write FCL or FLL");
      }
    }
    return text;
  }

  /**
   * FLL that fuzzylite reads as the same system. If it cannot, the error names what it lacks. In a
   * name, whatever is no letter or digit becomes an underscore.
   */
  public static String toFll(FuzzySystem system) {
    return FllWriter.write(system.model());
  }

  /**
   * Writes FIS or FLL if the file's name ends so, and otherwise FCL: in UTF-8, whole or not at all.
   */
  public static void write(FuzzySystem system, Path file) {
    WholeFile.write(file, toText(system, file));
  }

  /** The text that {@link #write} would put in this file. */
  public static String toText(FuzzySystem system, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".fis")
        ? toFis(system)
        : name.endsWith(".fll") ? toFll(system) : toFcl(system);
  }

  private static List<FuzzySystem> read(
      Path file, ReadOptions options, @Nullable Convention chosen, boolean isOneWanted) {
    Receipt receipt = Receipt.ofPart(options);
    List<FuzzySystem> systems = systems(TextFile.read(file, receipt), receipt, chosen, isOneWanted);
    systems.forEach(system -> system.warnings().forEach(receipt::warn));
    systems.forEach(system -> receipt.read(system.toString()));
    receipt.finish();
    return systems;
  }

  private static List<FuzzySystem> systems(
      TextFile file, Receipt receipt, @Nullable Convention chosen, boolean isOneWanted) {
    SystemText text = SystemText.open(file, receipt, chosen);
    List<Model> models = text.models();
    UnaryOperator<Model> noted =
        model ->
            isOneWanted && models.size() > 1
                ? model.warning(
                    file.name()
                        + " has the function blocks "
                        + Words.list(models.stream().map(Model::name).toList())
                        + "; the first is used")
                : model;
    return IntStream.range(0, isOneWanted ? 1 : models.size())
        .mapToObj(
            block ->
                new FuzzySystem(
                    noted.apply(models.get(block)),
                    engine ->
                        text.asReadBy(engine)
                            .map(theirs -> noted.apply(theirs.models().get(block)))))
        .toList();
  }
}

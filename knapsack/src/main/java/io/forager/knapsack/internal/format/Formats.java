package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Tokens;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.model.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of a knapsack, in the order in which they are tried. */
public final class Formats {
  private static final String WHAT = "a knapsack";
  private static final String SEVERAL_PROBLEMS = "orlib";
  private static final Pattern NUMBERS = Pattern.compile("[\\s\\h\\d.eE+-]+");

  private Formats() {}

  /** Reads a file, folder or workbook; the instance counts from 1. */
  public static Draft read(Path path, int instance, ReadOptions options) {
    Input input = Input.open(path, Receipt.of(options));
    List<Format<Draft>> formats = all(Require.atLeast("the instance", instance, 1));
    if (instance != 1 && !input.format(WHAT, formats).name().equals(SEVERAL_PROBLEMS)) {
      throw new InputException(
          "the instance is " + instance + ", but " + path + " holds just one; leave it out");
    }
    Draft draft = input.read(WHAT, formats);
    draft.close(input.receipt());
    return draft;
  }

  private static List<Format<Draft>> all(int instance) {
    return List.of(
        new Format<>(
            "kp",
            "a count and a capacity",
            input -> isNumbers(input) && isPair(input),
            input -> counted(NumberFiles.plain(input.text()), input)),
        new Format<>(
            SEVERAL_PROBLEMS,
            "OR-Library's files",
            Formats::isNumbers,
            input -> counted(NumberFiles.orLibrary(input.text(), instance), input)),
        new Format<>(
            "pabulib",
            "it starts with META",
            input -> Pabulib.recognises(firstLine(input)),
            Pabulib::read),
        new Format<>("tables", "id,value,cost", input -> true, Formats::readTables));
  }

  private static Draft counted(Draft draft, Input input) {
    input.receipt().read(Words.count(draft.ids().size(), "item"));
    return draft;
  }

  private static Draft readTables(Input input) {
    boolean named = input.isFolder() || input.book().has(Schemas.ITEMS);
    return named ? ItemTables.read(input.book()) : ItemTables.read(input.table(), input.book());
  }

  private static boolean isNumbers(Input input) {
    return NUMBERS.matcher(firstLine(input)).matches();
  }

  private static String firstLine(Input input) {
    String text = input.isBook() ? "" : input.text().text();
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).findFirst().orElse("");
  }

  /** Whether the first line holds just two numbers, a count and a capacity. */
  private static boolean isPair(Input input) {
    Tokens tokens = input.text().tokens();
    int count = 0;
    do {
      tokens.next("a number");
      count++;
    } while (count < 3 && tokens.hasNextOnLine());
    return count == 2;
  }
}

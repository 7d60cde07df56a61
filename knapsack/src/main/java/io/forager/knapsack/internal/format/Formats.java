package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Tokens;
import io.forager.core.table.ReadOptions;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of a knapsack, in the order in which they are tried. */
public final class Formats {
  private static final String WHAT = "a knapsack";
  private static final String SEVERAL_PROBLEMS = "orlib";
  private static final Pattern NUMBERS = Pattern.compile("[\\s\\h\\d.eE+-]+");

  private Formats() {}

  /** Reads a file, folder or workbook; the instance counts from 1. */
  public static InstanceBuilder read(
      Path path, int instance, ReadOptions options, Collection<String> measures) {
    Input input = Input.open(path, Receipt.of(options));
    List<Format<InstanceBuilder>> formats =
        all(Require.atLeast("the instance", instance, 1), measures);
    if (instance != 1 && !input.format(WHAT, formats).name().equals(SEVERAL_PROBLEMS)) {
      throw new InputException(
          "the instance is " + instance + ", but " + path + " holds just one; leave it out");
    }
    InstanceBuilder data = input.read(WHAT, formats);
    data.close(input.receipt());
    return data;
  }

  private static List<Format<InstanceBuilder>> all(int instance, Collection<String> measures) {
    return List.of(
        new Format<>(
            "mobkp",
            "a knapsack with several objectives",
            Formats::hasSeveralObjectives,
            input -> counted(NumberFiles.severalObjectives(input.text(), input.receipt()), input)),
        new Format<>(
            "mmkp",
            "a multiple-choice knapsack",
            Formats::isMultipleChoice,
            input -> counted(NumberFiles.multipleChoice(input.text(), input.receipt()), input)),
        new Format<>(
            "kp",
            "a count and a capacity",
            input -> isNumbers(input) && firstLines(input).get(0).size() == 2,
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
        new Format<>(
            "tables", "id,value,cost", input -> true, input -> readTables(input, measures)));
  }

  private static InstanceBuilder counted(InstanceBuilder data, Input input) {
    input.receipt().read(Words.count(data.ids().size(), "item"));
    return data;
  }

  private static InstanceBuilder readTables(Input input, Collection<String> measures) {
    boolean named = input.isFolder() || input.book().has(Schemas.ITEMS);
    return named
        ? ItemTables.read(input.book(), measures)
        : ItemTables.read(input.table(), input.book(), measures);
  }

  private static boolean isNumbers(Input input) {
    return NUMBERS.matcher(firstLine(input)).matches();
  }

  private static String firstLine(Input input) {
    String text = input.isBook() ? "" : input.text().text();
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).findFirst().orElse("");
  }

  /** Two counts, the capacity alone, and then a weight with a profit for each objective. */
  private static boolean hasSeveralObjectives(Input input) {
    List<List<String>> lines = isNumbers(input) ? firstLines(input) : List.of();
    return lines.size() > 2
        && lines.get(0).size() == 2
        && lines.get(1).size() == 1
        && lines.get(2).size() > 2
        && lines.get(0).get(1).equals(Integer.toString(lines.get(2).size() - 1));
  }

  /** Three counts, the capacities, the 1 of the first group, and then a value with its weights. */
  private static boolean isMultipleChoice(Input input) {
    List<List<String>> lines = isNumbers(input) ? firstLines(input) : List.of();
    return lines.size() > 3
        && lines.get(0).size() == 3
        && lines.get(0).get(2).equals(Integer.toString(lines.get(1).size()))
        && lines.get(2).equals(List.of("1"))
        && lines.get(3).size() == lines.get(1).size() + 1;
  }

  /** The words of the first four lines that have any. */
  private static List<List<String>> firstLines(Input input) {
    Tokens tokens = input.text().tokens();
    List<List<String>> lines = new ArrayList<>();
    do {
      List<String> words = new ArrayList<>();
      do {
        words.add(tokens.next("a number"));
      } while (tokens.hasNextOnLine());
      lines.add(words);
    } while (lines.size() < 4 && tokens.hasNext());
    return lines;
  }
}

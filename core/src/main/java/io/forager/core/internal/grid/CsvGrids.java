package io.forager.core.internal.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads delimited text, finding its separator. */
final class CsvGrids {
  /** On a tie the earlier wins, since decimal commas can pass for separators. */
  private static final String SEPARATORS = "\t;,";

  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\\n])\"?[;,\\t ]*(?=\\n)", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_QUOTE = Pattern.compile("\"[ \\t]|[ \\t]\"");
  private static final int SAMPLE_LINES = 60;
  private static final int LONGEST_SAMPLE = 1 << 20;

  /** The text, its copy in the grid, and room for the bounds of cells as short as can be. */
  private static final int HEAP_PER_CHARACTER = 10;

  private static final String END_MARK = "\0";

  private CsvGrids() {}

  /** The cells of a text. */
  static Grid read(TextFile file) {
    Matcher declared = DECLARATION.matcher(file.text());
    boolean isDeclared = declared.lookingAt();
    String text = isDeclared ? file.text().substring(declared.end()) : file.text();
    char separator = isDeclared ? declared.group(1).charAt(0) : likeliestSeparator(text);
    Require.heapFor("reading " + file.name(), (double) HEAP_PER_CHARACTER * text.length());
    Grid.Origin origin = separator == ';' ? Grid.Origin.SEMICOLONS : Grid.Origin.COMMAS_OR_TABS;
    boolean hasQuotes = text.indexOf('"') >= 0;
    // A quote left open swallows the rest of the file in silence; the mark shows whether one did.
    Grid.Builder cells = parse(file, hasQuotes ? text + "\n" + END_MARK : text, separator);
    if (hasQuotes) {
      Grid marked = cells.build(file.name(), origin);
      int last = marked.rows() - 1;
      if (!marked.cell(last, 0).equals(END_MARK)) {
        throw file.error(
            marked.lineNumber(last),
            "a quote is never closed; close it, and check that the file is complete");
      }
      cells.dropLastRow();
    }
    return cells.build(file.name(), origin);
  }

  private static Grid.Builder parse(TextFile file, String text, char separator) {
    // Only the library's slower parser takes space around quotes.
    boolean spacedQuotes =
        separator != '\t' && text.endsWith(END_MARK) && SPACED_QUOTE.matcher(text).find();
    Collector collector = new Collector(text.length());
    try (CsvReader<Grid.Builder> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(spacedQuotes)
            .build(collector, new StringReader(text))) {
      reader.forEach(row -> {});
    } catch (CsvParseException | IOException e) {
      throw file.error(
          collector.line(),
          "cannot be read as a table; check its quotes, and that it has at most "
              + Grid.MOST_COLUMNS
              + " columns");
    }
    return collector.cells;
  }

  /** The separator that splits the most of the first lines into the same number of cells. */
  private static char likeliestSeparator(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_SAMPLE));
    String head = start.lines().limit(SAMPLE_LINES).collect(Collectors.joining("\n"));
    List<String> sample = QUOTED.matcher(head).replaceAll("").lines().toList();
    char likeliest = ',';
    long mostAgreeing = 0;
    for (int place = 0; place < SEPARATORS.length(); place++) {
      char separator = SEPARATORS.charAt(place);
      Map<Long, Long> linesBySplits =
          sample.stream()
              .map(String::strip)
              .map(line -> line.chars().filter(letter -> letter == separator).count())
              .filter(splits -> splits > 0)
              .collect(Collectors.groupingBy(splits -> splits, Collectors.counting()));
      long agreeing = linesBySplits.values().stream().max(Long::compare).orElse(0L);
      if (agreeing > mostAgreeing) {
        mostAgreeing = agreeing;
        likeliest = separator;
      }
    }
    return likeliest;
  }

  /** Takes the parser's characters straight into the grid, with no string for a cell. */
  private static final class Collector extends AbstractBaseCsvCallbackHandler<Grid.Builder> {
    private final Grid.Builder cells;

    Collector(int characters) {
      cells = new Grid.Builder(characters);
    }

    int line() {
      return (int) getStartingLineNumber();
    }

    @Override
    protected void handleField(int index, char[] letters, int offset, int length, boolean quoted) {
      if (index >= Grid.MOST_COLUMNS) {
        throw new CsvParseException("too many columns");
      }
      cells.add(letters, offset, length);
    }

    @Override
    protected Grid.Builder buildRecord() {
      cells.endRow(line());
      return cells;
    }
  }
}

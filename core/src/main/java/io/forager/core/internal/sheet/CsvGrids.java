package io.forager.core.internal.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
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
  private static final int SAMPLE_LINES = 60;
  private static final int HEAP_PER_CELL = 64;
  private static final String END_MARK = "\0";

  private CsvGrids() {}

  static Grid read(TextFile file) {
    Matcher declared = DECLARATION.matcher(file.text());
    boolean isDeclared = declared.lookingAt();
    String text = isDeclared ? file.text().substring(declared.end()) : file.text();
    char separator = isDeclared ? declared.group(1).charAt(0) : likeliestSeparator(text);
    long cells = text.chars().filter(letter -> letter == separator || letter == '\n').count();
    Require.heapFor("reading " + file.name(), (double) HEAP_PER_CELL * cells + 3.0 * text.length());
    Grid.Origin origin = separator == ';' ? Grid.Origin.SEMICOLONS : Grid.Origin.COMMAS_OR_TABS;
    return new Grid(file.name(), origin, parse(file, text, separator));
  }

  private static List<Grid.Line> parse(TextFile file, String text, char separator) {
    List<Grid.Line> lines = new ArrayList<>();
    CsvReader.CsvReaderBuilder format =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != '\t');
    CsvRecordHandler handler = CsvRecordHandler.builder().maxFields(Grid.MOST_COLUMNS).build();
    // A quote left open swallows the rest of the file in silence; the mark shows whether one did.
    try (CsvReader<CsvRecord> reader = format.build(handler, text + "\n" + END_MARK)) {
      for (CsvRecord record : reader) {
        Grid.Line line =
            new Grid.Line(
                (int) record.getStartingLineNumber(),
                record.getFields().stream().map(Names::tidy).toArray(String[]::new));
        if (line.width() > 0) {
          lines.add(line);
        }
      }
    } catch (CsvParseException | IOException e) {
      int after = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
      throw file.error(
          after + 1,
          "cannot be read as a table; check its quotes, and that it has at most "
              + Grid.MOST_COLUMNS
              + " columns");
    }
    Grid.Line last = lines.remove(lines.size() - 1);
    if (!last.cell(0).equals(END_MARK)) {
      throw file.error(
          last.number(), "a quote is never closed; close it, and check that the file is complete");
    }
    return lines;
  }

  /** The separator that splits the most of the first lines into the same number of cells. */
  private static char likeliestSeparator(String text) {
    String head = text.lines().limit(SAMPLE_LINES).collect(Collectors.joining("\n"));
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
}

package io.forager.core.internal.schema;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table as a module declares it. Immutable: each step gives a changed copy.
 *
 * <pre>{@code
 * TableSchema.of("distances", CLIENT, SITE, DISTANCE).or("matrix")
 *     .orMatrix(CLIENT, SITE, DISTANCE).oneRowPer(CLIENT, SITE).help("...")
 * }</pre>
 */
public final class TableSchema {
  /** What a row or a column of totals is called. */
  public static final Pattern TOTALS_LABEL =
      Pattern.compile(
          "(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|totale|totaal|toplam|somme|suma)(?:"
              + " ?:| ?\\(.*\\))?",
          Pattern.CASE_INSENSITIVE);

  private List<String> names;
  private List<Column> columns;
  private Layout layout = Layout.LONG;
  private List<Column> axes = List.of();
  private List<Column> key = List.of();
  private String repeatMeaning = "";
  private Totals totals = Totals.DROPPED;
  private String help = "";

  /** How the table may be laid out. A reader always sees rows of the long layout. */
  public enum Layout {
    /** A row for each thing, and a column for each figure. */
    LONG,
    /** Long, or with a column for each period. An empty cell is then no row. */
    WIDE,
    /** Long, or with one id down the side and another across the top. */
    MATRIX,
    /** A matrix, even if its titles are those of the long layout. */
    MATRIX_ONLY,
    /** A row for each declared column, with its name and its value. It reads as one row. */
    SETTINGS
  }

  /** What a row called Total is. */
  public enum Totals {
    /** Left out if it adds up a column; refused if it comes last and adds up none. */
    DROPPED,
    /** Left out only if it comes last and all its figures add up, as under a saved plan. */
    DROPPED_IF_SURE,
    /** Data, as a budget of that name is. */
    KEPT
  }

  private TableSchema(List<String> names, List<Column> columns) {
    this.names = names;
    this.columns = columns;
  }

  /** A table in the long layout. */
  public static TableSchema of(String name, Column... columns) {
    return new TableSchema(List.of(name), List.of(columns));
  }

  /** A table of names and values, and perhaps their units. An unknown name is refused. */
  public static TableSchema settings(String name, Column... settings) {
    return of(name, settings).with(copy -> copy.layout = Layout.SETTINGS).totals(Totals.KEPT);
  }

  /** A table of a saved plan. */
  public static TableSchema ofPlan(String name, Column... columns) {
    return of(name, columns)
        .deriving(Positions.COLUMNS.toArray(String[]::new))
        .totals(Totals.DROPPED_IF_SURE);
  }

  /** With further names for its file or sheet. */
  public TableSchema or(String... synonyms) {
    return with(copy -> copy.names = Stream.concat(names.stream(), Stream.of(synonyms)).toList());
  }

  /** With further columns, such as those that another table names. */
  public TableSchema and(List<Column> further) {
    return with(copy -> copy.columns = Stream.concat(columns.stream(), further.stream()).toList());
  }

  /** With each column put through a change. */
  public TableSchema changing(UnaryOperator<Column> change) {
    return with(copy -> copy.columns = columns.stream().map(change).toList());
  }

  /** With the columns that Forager writes into a plan and does not read back. */
  public TableSchema deriving(String... derived) {
    return and(Stream.of(derived).map(Column::derived).toList());
  }

  /** Also read where the header has neither of these two, and a title for each {@code across}. */
  public TableSchema orWide(Column across, Column value) {
    return with(copy -> copy.layout = Layout.WIDE).with(copy -> copy.axes = List.of(across, value));
  }

  /** Also read as a matrix, whose corner may state the unit of its values. */
  public TableSchema orMatrix(Column down, Column across, Column value) {
    return with(copy -> copy.layout = Layout.MATRIX)
        .with(copy -> copy.axes = List.of(across, value, down));
  }

  /** In the long layout alone, where the format is decided. */
  public TableSchema longOnly() {
    return with(copy -> copy.layout = Layout.LONG);
  }

  /** As a matrix alone, whatever its titles are, where the format is decided. */
  public TableSchema matrixOnly() {
    return with(copy -> copy.layout = Layout.MATRIX_ONLY);
  }

  /** Refuses a second row that has the same text in these columns. */
  public TableSchema oneRowPer(Column... keyColumns) {
    return with(copy -> copy.key = List.of(keyColumns));
  }

  /** With a meaning for repeated rows, such as "they add up", which the reader carries out. */
  public TableSchema repeatsMean(String meaning) {
    return with(copy -> copy.repeatMeaning = meaning);
  }

  /** With another rule for rows of totals. */
  public TableSchema totals(Totals rule) {
    return with(copy -> copy.totals = rule);
  }

  /** For a plan whose rows begin with these ids, one of which may be Total. */
  public TableSchema naming(List<String> ids) {
    return ids.stream().anyMatch(TOTALS_LABEL.asMatchPredicate()) ? totals(Totals.KEPT) : this;
  }

  /** With a sentence for {@code forager columns} and the manual. */
  public TableSchema help(String sentence) {
    return with(copy -> copy.help = sentence);
  }

  /** The name that docs, messages and {@code --table} use. */
  public String name() {
    return names.get(0);
  }

  /** The name, and then the synonyms. */
  public List<String> names() {
    return names;
  }

  /** The columns, or the settings. */
  public List<Column> columns() {
    return columns;
  }

  /** How it may be laid out. */
  public Layout layout() {
    return layout;
  }

  /** The column whose values head the columns of a wide table or a matrix. */
  public Column across() {
    return axes.get(0);
  }

  /** The column whose values fill a wide table or a matrix. */
  public Column value() {
    return axes.get(1);
  }

  /** The column whose values run down the side of a matrix. */
  public Column down() {
    return axes.get(2);
  }

  /** The columns that two rows may not share; none where repeats have a meaning. */
  public List<Column> key() {
    return key;
  }

  /** What a row called Total is. */
  public Totals totals() {
    return totals;
  }

  /** The help, with what the layout and the key add to it. */
  String description() {
    String shape =
        switch (layout) {
          case LONG -> "";
          case WIDE -> " It may have a column for each " + across().name() + " instead.";
          case MATRIX, MATRIX_ONLY ->
              " It may be a matrix, with %s down the side and %s across the top."
                  .formatted(down().name(), across().name());
          case SETTINGS -> " Its columns are setting, value and perhaps unit; these are its rows.";
        };
    String unique = String.join(" and ", key.stream().map(Column::name).toList());
    return help
        + shape
        + (key.isEmpty() ? "" : " A second row for the same " + unique + " is refused.")
        + (repeatMeaning.isEmpty() ? "" : " Repeated rows: " + repeatMeaning + ".");
  }

  private TableSchema with(Consumer<TableSchema> change) {
    TableSchema copy = new TableSchema(names, columns);
    copy.layout = layout;
    copy.axes = axes;
    copy.key = key;
    copy.repeatMeaning = repeatMeaning;
    copy.totals = totals;
    copy.help = help;
    change.accept(copy);
    return copy;
  }
}

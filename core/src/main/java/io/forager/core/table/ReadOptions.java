package io.forager.core.table;

import io.forager.core.geo.Roads;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves ambiguous, and hears of what looks wrong. Immutable. The defaults read
 * nearly every file; an error says when one of these options is needed.
 */
public final class ReadOptions {
  private final @Nullable Charset encoding;
  private final @Nullable DecimalMark decimalMark;
  private final @Nullable DateOrder dateOrder;
  private final Map<String, String> columns;
  private final Map<String, String> tables;
  private final List<String> ignored;
  private final @Nullable String format;
  private final @Nullable Roads roads;
  private final @Nullable Measure measure;
  private final boolean strict;
  private final @Nullable Consumer<String> warningListener;
  private final Consumer<Reading> readingListener;

  /** What separates a number's whole part from its fraction. */
  public enum DecimalMark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /** How to read 01/02/2024. */
  public enum DateOrder {
    /** The first of February. */
    DAY_FIRST,
    /** The second of January. */
    MONTH_FIRST
  }

  /** What parts two places, where both a time and a distance are known and only one can count. */
  public enum Measure {
    /** How long the way takes. */
    TIME,
    /** How long the way is. */
    DISTANCE
  }

  private ReadOptions(Builder builder) {
    encoding = builder.encoding;
    decimalMark = builder.decimalMark;
    dateOrder = builder.dateOrder;
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(builder.columns));
    tables = Collections.unmodifiableMap(new LinkedHashMap<>(builder.tables));
    ignored = List.copyOf(builder.ignored);
    format = builder.format;
    roads = builder.roads;
    measure = builder.measure;
    strict = builder.strict;
    warningListener = builder.warningListener;
    readingListener = builder.readingListener;
  }

  /** Detects everything from the file. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    Builder builder = builder().strict(strict).readingListener(readingListener);
    builder.encoding = encoding;
    builder.decimalMark = decimalMark;
    builder.dateOrder = dateOrder;
    builder.columns.putAll(columns);
    builder.tables.putAll(tables);
    builder.ignored.addAll(ignored);
    builder.format = format;
    builder.roads = roads;
    builder.measure = measure;
    builder.warningListener = warningListener;
    return builder;
  }

  /** The encoding of text files without a byte-order mark, if given. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** The decimal mark in tables, if given. */
  public Optional<DecimalMark> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  /** The order of day and month, if given. */
  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(dateOrder);
  }

  /** The header that holds each of Forager's columns, where given. */
  public Map<String, String> columns() {
    return columns;
  }

  /** The file or sheet that holds each of Forager's tables, where given. */
  public Map<String, String> tables() {
    return tables;
  }

  /** The names of the columns, tables and settings to leave out. */
  public List<String> ignored() {
    return ignored;
  }

  /** The input's format, if given. */
  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** The roads along which places are reached, if given. */
  public Optional<Roads> roads() {
    return Optional.ofNullable(roads);
  }

  /** Whether time or distance counts, if given. */
  public Optional<Measure> measure() {
    return Optional.ofNullable(measure);
  }

  /** Whether a warning about the input is an error. */
  public boolean isStrict() {
    return strict;
  }

  /** Who hears of each finished reading. */
  public Consumer<Reading> readingListener() {
    return readingListener;
  }

  /** Who hears of warnings, if anyone. */
  public Optional<Consumer<String>> warningListener() {
    return Optional.ofNullable(warningListener);
  }

  /** Collects options. */
  public static final class Builder {
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private @Nullable DateOrder dateOrder;
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<String, String> tables = new LinkedHashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private @Nullable String format;
    private @Nullable Roads roads;
    private @Nullable Measure measure;
    private boolean strict;
    private @Nullable Consumer<String> warningListener;
    private Consumer<Reading> readingListener = reading -> {};

    private Builder() {}

    /** Takes times and distances from these roads, for places with a latitude and a longitude. */
    public Builder roads(Roads roads) {
      this.roads = roads;
      return this;
    }

    /**
     * Says which of the two counts in facility location. Otherwise it is time along {@link #roads},
     * and distance in a table that has both.
     */
    public Builder by(Measure measure) {
      this.measure = measure;
      return this;
    }

    /** Names the encoding. Otherwise UTF-8, UTF-16 and Windows-1252 are told apart. */
    public Builder encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Names the decimal mark, for a table whose only clue is a value like 1,234. */
    public Builder decimalMark(DecimalMark decimalMark) {
      this.decimalMark = decimalMark;
      return this;
    }

    /** Names the order of day and month, for a column where no date settles it. */
    public Builder dateOrder(DateOrder dateOrder) {
      this.dateOrder = dateOrder;
      return this;
    }

    /**
     * Reads one of Forager's columns, such as {@code weight}, from the column with this header.
     * With its table, as in {@code clients.id}, it holds for that table alone.
     */
    public Builder column(String column, String header) {
      columns.put(column, header);
      return this;
    }

    /**
     * Reads one of Forager's tables, such as {@code clients}, from the file or sheet of this name
     * in the input, or from the file at this path.
     */
    public Builder table(String table, String source) {
      tables.put(table, source);
      return this;
    }

    /**
     * Leaves out every column, table or setting of this name, without a warning. With its table, as
     * in {@code sites.capacity}, it holds for that table alone.
     */
    public Builder ignore(String name) {
      ignored.add(name);
      return this;
    }

    /** Names the input's format, in place of the guess from its content. */
    public Builder format(String format) {
      this.format = format;
      return this;
    }

    /** Makes an error of every warning about the input, such as a column that is not read. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /** Hears of the reading of each problem or plan. A problem also keeps its own. */
    public Builder readingListener(Consumer<Reading> listener) {
      readingListener = listener;
      return this;
    }

    /**
     * Hears of each doubt about a file, such as a totals row left out. Without a listener a
     * misspelt optional column is an error, so that it never passes in silence.
     */
    public Builder warningListener(Consumer<String> listener) {
      warningListener = listener;
      return this;
    }

    /** Builds the options. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}

package io.forager.core.internal.schema;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A column or a setting as a module declares it. Headers match its names in any case and spacing,
 * and with a unit. Immutable: each step gives a changed copy, so tables can share a column and
 * differ in a detail. A row finds a cell by the column's name, and reads it by the rest.
 *
 * <pre>{@code
 * Column.number("weight", WEIGHT).or("demand", "population").absentMeans(1)
 *     .help("Multiplies the distance.")
 * }</pre>
 */
public final class Column {
  private final Type type;
  private List<String> names;
  private String subject = "";
  private List<String> words = List.of();
  private Optional<Dimension> dimension = Optional.empty();
  private boolean required;
  private double fallback = Double.NaN;
  private Empty empty = Empty.REFUSED;
  private String emptyMeaning = "";
  private String help = "";

  /** What the cells hold. */
  public enum Type {
    /** The name of a thing. Two that differ only in case draw a warning. */
    ID,
    TEXT,
    /** One of a few words. */
    WORD,
    NUMBER,
    FLAG,
    /** A date, a time or a period. */
    MOMENT,
    /** Something that users may expect to count, and that does not. */
    UNREAD,
    /** A format's own column that decides nothing, such as a cost in a saved plan. */
    DERIVED
  }

  /** What an empty cell means in a column that is there. */
  public enum Empty {
    REFUSED,
    /** The column's default. */
    DEFAULT,
    /** The default too, but with a warning if other cells are filled: it may be a slip. */
    DOUBTED,
    /** Something that the reader deals with, such as "no limit". */
    MEANINGFUL,
    /** No route, which may also be written NA, null or inf. */
    NO_ROUTE
  }

  private Column(Type type, List<String> names) {
    this.type = type;
    this.names = names;
  }

  /** The ids of one kind of thing, such as "site". */
  public static Column id(String name, String thing) {
    return new Column(Type.ID, List.of(name)).with(copy -> copy.subject = thing);
  }

  /** Free text. */
  public static Column text(String name) {
    return new Column(Type.TEXT, List.of(name));
  }

  /** One of these words, in any case and spacing. */
  public static Column word(String name, String... words) {
    return new Column(Type.WORD, List.of(name)).with(copy -> copy.words = List.of(words));
  }

  /** A number that is set against no other, so its unit does not matter; 12% is 0.12. */
  public static Column number(String name) {
    return new Column(Type.NUMBER, List.of(name));
  }

  /** A number that is converted to the problem's unit of this quantity. */
  public static Column number(String name, Quantity quantity) {
    return number(name, quantity.per());
  }

  /** A number that is converted to the problem's units of this dimension. */
  public static Column number(String name, Dimension dimension) {
    return number(name).measuring(dimension);
  }

  /** Yes or no. */
  public static Column flag(String name) {
    return new Column(Type.FLAG, List.of(name));
  }

  /** A date, a time or a period. */
  public static Column moment(String name) {
    return new Column(Type.MOMENT, List.of(name));
  }

  /** A column that is known only to say what follows, such as "lots may be smaller". */
  public static Column unread(String name, String consequence) {
    return new Column(Type.UNREAD, List.of(name)).with(copy -> copy.subject = consequence);
  }

  /** A column that Forager writes into a plan and does not read back. */
  public static Column derived(String name) {
    return new Column(Type.DERIVED, List.of(name));
  }

  /** With further names, the most telling first. */
  public Column or(String... synonyms) {
    return with(copy -> copy.names = Stream.concat(names.stream(), Stream.of(synonyms)).toList());
  }

  /** Under the same names, in a problem to which it means nothing. */
  public Column asUnread(String consequence) {
    return unread(name(), consequence).with(copy -> copy.names = names);
  }

  /** Under the same names, where it is known and not needed. */
  public Column asDerived() {
    return derived(name()).with(copy -> copy.names = names);
  }

  /** Of another dimension, such as that of the budget in a row. */
  public Column measuring(Dimension other) {
    return with(copy -> copy.dimension = Optional.of(other));
  }

  /** One without which the table cannot be read. */
  public Column required() {
    return with(copy -> copy.required = true);
  }

  /** One that may be left out, as every column may at first. */
  public Column optional() {
    return with(copy -> copy.required = false);
  }

  /** With a default for a table that lacks the column. An empty cell is still refused. */
  public Column absentMeans(double value) {
    return with(copy -> copy.fallback = value);
  }

  /** One that must be filled, where another cell makes its default meaningless. */
  public Column withoutDefault() {
    return absentMeans(Double.NaN);
  }

  /** With a default for an empty cell, and for a table that lacks the column. */
  public Column emptyMeans(double value) {
    return absentMeans(value).with(copy -> copy.empty = Empty.DEFAULT);
  }

  /** With a meaning for an empty cell, which the reader carries out. */
  public Column emptyMeans(String meaning) {
    return with(copy -> copy.empty = Empty.MEANINGFUL).with(copy -> copy.emptyMeaning = meaning);
  }

  /** With a default that draws a warning where it fills a gap among given figures. */
  public Column emptyIsDoubted(double value) {
    return absentMeans(value).with(copy -> copy.empty = Empty.DOUBTED);
  }

  /** A distance or a time, which a pair without a route does not have. */
  public Column emptyMeansNoRoute() {
    return emptyMeans("no route").with(copy -> copy.empty = Empty.NO_ROUTE);
  }

  /** With a sentence for {@code forager columns} and the manual. */
  public Column help(String sentence) {
    return with(copy -> copy.help = sentence);
  }

  /** The name that docs and messages use. */
  public String name() {
    return names.get(0);
  }

  /** The name, and then the synonyms. */
  public List<String> names() {
    return names;
  }

  /** What the cells hold. */
  public Type type() {
    return type;
  }

  /** The kind of thing that an id names, or the consequence of a column that is not read. */
  public String subject() {
    return subject;
  }

  /** The words that a cell may hold. */
  public List<String> words() {
    return words;
  }

  /** What a number measures, where that matters. */
  public Optional<Dimension> dimension() {
    return dimension;
  }

  /** Whether the table must have it. */
  public boolean isRequired() {
    return required;
  }

  /** The default; NaN if there is none. */
  public double fallback() {
    return fallback;
  }

  /** What an empty cell means. */
  public Empty empty() {
    return empty;
  }

  /** Whether its cells can have an effect. */
  public boolean isRead() {
    return type != Type.UNREAD && type != Type.DERIVED;
  }

  String holds() {
    return switch (type) {
      case ID -> "id";
      case WORD -> String.join(", ", words);
      case NUMBER -> dimension.map(Dimension::toString).orElse("number");
      case FLAG -> "yes or no";
      case MOMENT -> "date or time";
      default -> "text";
    };
  }

  String whenAbsent() {
    if (required) {
      return "required";
    }
    return Double.isNaN(fallback) ? emptyMeaning : Words.number(fallback);
  }

  String whenEmpty() {
    return switch (empty) {
      case REFUSED -> "refused";
      case DEFAULT -> Words.number(fallback);
      case DOUBTED -> Words.number(fallback) + ", with a warning";
      case MEANINGFUL, NO_ROUTE -> emptyMeaning;
    };
  }

  String help() {
    return help;
  }

  private Column with(Consumer<Column> change) {
    Column copy = new Column(type, names);
    copy.subject = subject;
    copy.words = words;
    copy.dimension = dimension;
    copy.required = required;
    copy.fallback = fallback;
    copy.empty = empty;
    copy.emptyMeaning = emptyMeaning;
    copy.help = help;
    change.accept(copy);
    return copy;
  }
}

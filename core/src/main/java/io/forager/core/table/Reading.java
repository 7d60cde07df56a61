package io.forager.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What was understood of an input: every file, sheet, column and setting, used or not, and every
 * assumption and conversion. A problem that was read from files has one. Immutable.
 *
 * <pre>
 * Read      205 clients, weighted by POP2000; 16 sites; great circles in km
 * Not read  column fixed_cost of sites.csv; table warehouses.csv
 * </pre>
 */
public final class Reading {
  private static final int MOST_SUMMARISED = 12;

  private final List<Entry> entries;
  private final List<String> warnings;
  private final Map<String, String> units;

  /** What became of a part of the input. */
  public enum Kind {
    /** The problem as it was understood, in a phrase. */
    READ,
    /** A file, table, column or setting that was read. The summary leaves these out. */
    USED,
    /** Figures that were converted to another unit or zone. */
    CONVERTED,
    /** Something that the input left open, and how it was taken. */
    ASSUMED,
    /** Something that has no effect on the answer. It is also a warning. */
    NOT_READ,
    /** Something that was left out on request, or that holds no data. */
    IGNORED;

    private String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private Reading(Builder builder) {
    entries = List.copyOf(builder.entries.values());
    warnings = List.copyOf(builder.warnings);
    units = Collections.unmodifiableMap(new LinkedHashMap<>(builder.units));
  }

  /** The reading of a problem that was built in code. */
  public static Reading none() {
    return builder().build();
  }

  /** Starts an empty one, for a reader of your own. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from this one. */
  public Builder toBuilder() {
    return builder().addAll(this);
  }

  /** All entries, in the order they were made. */
  public List<Entry> entries() {
    return entries;
  }

  /** What is not read or is doubtful, a line each, with its cure. */
  public List<String> warnings() {
    return warnings;
  }

  /** The unit of each kind of figure, such as "money" or "time", where it is known. */
  public Map<String, String> units() {
    return units;
  }

  /** A line for each kind of entry that there is, by its label, such as "Not read". */
  public Map<String, String> summary() {
    Map<String, String> lines = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      List<String> phrases =
          entries.stream().filter(entry -> entry.kind == kind).map(Entry::toString).toList();
      if (kind != Kind.USED && !phrases.isEmpty()) {
        int hidden = phrases.size() - MOST_SUMMARISED;
        lines.put(
            kind.name().charAt(0) + kind.word().substring(1),
            phrases.stream().limit(MOST_SUMMARISED).collect(Collectors.joining("; "))
                + (hidden > 0 ? "; and " + hidden + " more in the table reading" : ""));
      }
    }
    return lines;
  }

  /** The table {@code reading}, with the columns kind, file, subject and detail. */
  public Table table() {
    Table.Builder table = Table.builder("reading", "kind", "file", "subject", "detail");
    entries.forEach(entry -> table.row(entry.kind.word(), entry.file, entry.subject, entry.detail));
    return table.build();
  }

  /** The summary, in aligned lines. */
  @Override
  public String toString() {
    Map<String, String> lines = summary();
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    List<String> aligned = new ArrayList<>();
    lines.forEach((label, text) -> aligned.add(label + " ".repeat(width - label.length()) + text));
    return String.join("\n", aligned);
  }

  /** One fact about the input. A part that does not apply is empty text. */
  public static final class Entry {
    private final Kind kind;
    private final String file;
    private final String subject;
    private final String detail;

    private Entry(Kind kind, String file, String subject, String detail) {
      this.kind = kind;
      this.file = file;
      this.subject = subject;
      this.detail = detail;
    }

    /** What became of the subject. */
    public Kind kind() {
      return kind;
    }

    /** The file or sheet that holds the subject. */
    public String file() {
      return file;
    }

    /** What the entry is about, such as "column fixed_cost" or "table warehouses.csv". */
    public String subject() {
      return subject;
    }

    /** What it was read as, what was assumed, or what follows from leaving it out. */
    public String detail() {
      return detail;
    }

    @Override
    public String toString() {
      String place = subject.isEmpty() || file.isEmpty() ? subject + file : subject + " of " + file;
      return place.isEmpty() || detail.isEmpty() ? place + detail : place + ": " + detail;
    }
  }

  /** Collects entries. One that is added twice counts once. */
  public static final class Builder {
    private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, String> units = new LinkedHashMap<>();

    private Builder() {}

    /** Adds an entry. */
    public Builder add(Kind kind, String file, String subject, String detail) {
      entries.putIfAbsent(
          List.of(kind, file, subject, detail), new Entry(kind, file, subject, detail));
      return this;
    }

    /** Adds a warning. */
    public Builder warning(String warning) {
      warnings.add(warning);
      return this;
    }

    /** States the unit of a kind of figure. */
    public Builder unit(String quantity, String unit) {
      units.put(quantity, unit);
      return this;
    }

    /** Adds all that another reading holds. */
    public Builder addAll(Reading other) {
      other.entries.forEach(entry -> add(entry.kind, entry.file, entry.subject, entry.detail));
      warnings.addAll(other.warnings);
      units.putAll(other.units);
      return this;
    }

    /** Builds the reading. */
    public Reading build() {
      return new Reading(this);
    }
  }
}

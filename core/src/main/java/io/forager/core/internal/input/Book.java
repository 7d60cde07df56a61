package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Flags;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A set of named tables: a folder of files, or one workbook with a sheet each. Those that nobody
 * reads end up on the receipt.
 */
public final class Book {
  /** What Forager saves beside any table, such as a matrix that is later read as input. */
  private static final List<String> RECORDS_OF_A_RUN = List.of("result.json", "summary", "reading");

  private final String name;
  private final Receipt receipt;
  private final Requests requests;
  private final List<BookEntry> entries = new ArrayList<>();
  private final Set<String> missed = new LinkedHashSet<>();

  private boolean needsNoOthers;

  Book(String name, List<BookEntry> all, Receipt receipt) {
    this.name = name;
    this.receipt = receipt;
    requests = Requests.of(receipt);
    for (BookEntry entry : all) {
      Optional<String> ignored = requests.ignoring(entry::isCalled);
      if (ignored.isPresent()) {
        requests.honouredIgnore(ignored.get());
        receipt.ignored("", entry.subject(), "");
      } else {
        entries.add(entry);
      }
    }
    requests.saw(List.of(), entries.stream().map(BookEntry::name).toList());
    receipt.atFinish(this::audit);
  }

  /** Opens a folder or a workbook. */
  public static Book open(Path path, Receipt receipt) {
    return Input.open(path, receipt).requireBook();
  }

  /** CSV texts in memory, such as a built-in example; each is known by its file name. */
  public static Book of(String name, List<TextFile> files, Receipt receipt) {
    return new Book(
        name, files.stream().map(file -> BookEntry.of(file, receipt)).toList(), receipt);
  }

  /** What messages call this book. */
  public String name() {
    return name;
  }

  /** The account of its reading. */
  public Receipt receipt() {
    return receipt;
  }

  /** Whether it has this table, or the caller named one for it. */
  public boolean has(TableSchema schema) {
    return requests.source(schema).isPresent()
        || schema.names().stream()
            .flatMap(wanted -> matching(wanted).stream())
            .anyMatch(entry -> entry.couldHold(schema));
  }

  /** Reads a table that must be there. */
  public Sheet read(TableSchema schema) {
    return table(schema).read(schema);
  }

  /** Reads a table that may be absent. */
  public Optional<Sheet> find(TableSchema schema) {
    return findTable(schema).map(table -> table.read(schema));
  }

  /** A table that may be absent, for a reader that looks at it before choosing its columns. */
  public Optional<RawTable> findTable(TableSchema schema) {
    if (has(schema)) {
      return Optional.of(table(schema));
    }
    couldHave(schema);
    return Optional.empty();
  }

  /** A table that must be there, for a reader that looks at it before choosing its columns. */
  public RawTable table(TableSchema schema) {
    Optional<String> source = requests.source(schema);
    if (source.isPresent()) {
      return named(schema, source.get());
    }
    for (String wanted : schema.names()) {
      List<BookEntry> found = matching(wanted);
      if (found.size() > 1) {
        throw new InputException(
            name + " has " + found.size() + " tables called " + wanted + "; keep one");
      }
      if (!found.isEmpty()) {
        return found.get(0).table();
      }
    }
    throw new InputException(
        "%s has no table '%s' (it has %s); add %2$s.csv or a sheet of that name, or use --table %2$s=FILE"
            .formatted(name, schema.name(), present()));
  }

  /** Lets the warning about a table that is left over offer to read it as this one. */
  public void couldHave(TableSchema schema) {
    missed.add(schema.name());
  }

  /** Says what follows if a table of one of these names is there, since it will not be read. */
  public void leaveOut(String consequence, String... names) {
    List.of(names).forEach(table -> matching(table).forEach(entry -> entry.leaveOut(consequence)));
  }

  /** Lets the tables that are left over pass without a warning, since they serve another end. */
  public void needsNoOthers() {
    needsNoOthers = true;
  }

  private RawTable named(TableSchema schema, String source) {
    Optional<BookEntry> inside =
        entries.stream().filter(entry -> entry.isCalled(source)).findFirst();
    if (inside.isPresent() && !(source.contains("/") && isFile(source))) {
      return inside.get().table();
    }
    if (!isFile(source)) {
      throw new InputException(
          "--table %s=%s names no file, and no table of %s (it has %s); correct it"
              .formatted(schema.name(), source, name, present()));
    }
    return Input.open(Path.of(source), receipt).table();
  }

  private static boolean isFile(String source) {
    try {
      return Files.isRegularFile(Path.of(source));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private String present() {
    List<String> tables = entries.stream().filter(BookEntry::isTable).map(BookEntry::name).toList();
    return tables.isEmpty() ? "none" : Words.list(tables);
  }

  /** A table that the caller gave to one name answers to no other, and JSON comes second. */
  private List<BookEntry> matching(String wanted) {
    List<BookEntry> all =
        entries.stream()
            .filter(entry -> entry.isTable() && Names.same(entry.name(), wanted))
            .filter(
                entry -> receipt.options().tables().values().stream().noneMatch(entry::isCalled))
            .toList();
    List<BookEntry> plain = all.stream().filter(entry -> !entry.isJson()).toList();
    return plain.isEmpty() ? all : plain;
  }

  private void audit() {
    // Of a saved plan only the decisions are read; its other tables follow from them.
    boolean hasResult = holds("result.json") || holds("summary");
    boolean savedPlan = receipt.isOfPlan() && (missed.isEmpty() || hasResult);
    List<String> records = hasResult && holds("reading") ? RECORDS_OF_A_RUN : List.of();
    for (BookEntry entry : entries) {
      if (entry.wasRead()) {
        continue;
      }
      Optional<String> meant =
          missed.stream()
              .filter(
                  table ->
                      entry.isTable()
                          && Words.slips(Names.key(entry.name()), Names.key(table)) == 1)
              .findFirst();
      if (meant.isPresent()) {
        String cure = "did you mean " + Words.quote(meant.get()) + "?";
        receipt.requireListener(name + ": " + entry.subject() + " is not read; " + cure);
        receipt.notRead("", entry.subject(), "", cure);
      } else if (savedPlan
          || needsNoOthers
          || entry.holdsNoData()
          || records.stream().anyMatch(entry::isCalled)) {
        receipt.ignored("", entry.subject(), "");
      } else {
        receipt.notRead("", entry.subject(), entry.consequence(), cure(entry));
      }
    }
  }

  private boolean holds(String wanted) {
    return entries.stream().anyMatch(entry -> entry.isCalled(wanted));
  }

  private String cure(BookEntry entry) {
    String leave = "--ignore " + Flags.quote(entry.name()) + " leaves it out";
    if (missed.isEmpty() || !entry.canBeNamed() || !entry.consequence().isEmpty()) {
      return leave;
    }
    return Flags.reading("--table", missed, entry.label()) + ", and " + leave;
  }
}

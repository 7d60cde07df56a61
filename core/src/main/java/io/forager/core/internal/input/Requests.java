package io.forager.core.internal.input;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.Names;
import io.forager.core.table.ReadOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The caller's word on columns and tables, and a warning for each request that did nothing. */
final class Requests {
  private final Receipt receipt;
  private final ReadOptions options;
  private final Set<String> columnsHonoured = new HashSet<>();
  private final Set<String> ignoresHonoured = new HashSet<>();
  private final Set<String> tablesSought = new LinkedHashSet<>();
  private final Set<String> namesSeen = new LinkedHashSet<>();
  private final List<Column> columnsSought = new ArrayList<>();

  private Requests(Receipt receipt) {
    this.receipt = receipt;
    options = receipt.options();
    if (!receipt.isOfPlan()) {
      receipt.atFinish(this::audit);
    }
  }

  static Requests of(Receipt receipt) {
    return receipt.shared(Requests.class, () -> new Requests(receipt));
  }

  /** The request for a column's header; one that names the table comes first. */
  Optional<Map.Entry<String, String>> header(TableSchema schema, Column column) {
    return named(options.columns(), schema.name() + "." + column.name())
        .or(() -> named(options.columns(), column.name()));
  }

  /** The file or sheet that was named for a table. */
  Optional<String> source(TableSchema schema) {
    tablesSought.add(schema.name());
    return named(options.tables(), schema.name()).map(Map.Entry::getValue);
  }

  /** The request to leave out a column or a setting of this table. */
  Optional<String> ignoring(TableSchema schema, Title title) {
    return ignoring(
        name -> {
          int dot = name.indexOf('.');
          boolean ofTable =
              dot > 0
                  && schema.names().stream()
                      .anyMatch(own -> Names.same(own, name.substring(0, dot)));
          return title.isCalled(name) || (ofTable && title.isCalled(name.substring(dot + 1)));
        });
  }

  Optional<String> ignoring(Predicate<String> names) {
    return options.ignored().stream().filter(names).findFirst();
  }

  void honouredColumn(String name) {
    columnsHonoured.add(name);
  }

  void honouredIgnore(String name) {
    ignoresHonoured.add(name);
  }

  /** Notes what there was to ask for, so that a request that misses can be corrected. */
  void saw(List<Column> sought, List<String> names) {
    sought.stream().filter(Column::isRead).forEach(columnsSought::add);
    namesSeen.addAll(names);
  }

  private static Optional<Map.Entry<String, String>> named(Map<String, String> all, String name) {
    return all.entrySet().stream().filter(entry -> Names.same(entry.getKey(), name)).findFirst();
  }

  private void audit() {
    options.columns().forEach(this::auditColumn);
    for (String table : options.tables().keySet()) {
      if (tablesSought.stream().noneMatch(sought -> Names.same(sought, table))) {
        receipt.notRead("", "--table " + table, "", Words.suggest(table, tablesSought));
      }
    }
    for (String name : options.ignored()) {
      Optional<String> near = Words.nearest(name, namesSeen);
      if (!ignoresHonoured.contains(name) && near.isPresent()) {
        receipt.notRead(
            "", "--ignore " + name, "", "did you mean " + Words.quote(near.get()) + "?");
      }
    }
  }

  private void auditColumn(String name, String header) {
    if (columnsHonoured.contains(name)) {
      return;
    }
    String subject = "--column " + name + "=" + header;
    String bare = name.substring(name.indexOf('.') + 1);
    Optional<Column> meant =
        columnsSought.stream()
            .filter(column -> Names.same(column.name(), bare))
            .findFirst()
            .or(() -> columnsSought.stream().filter(column -> isNear(bare, column)).findFirst());
    if (meant.isEmpty()) {
      receipt.notRead("", subject, "", "forager columns lists the names of the columns");
      return;
    }
    String cure =
        Names.same(meant.get().name(), bare)
            ? "there is no column " + Words.quote(header) + "; is it misspelt?"
            : "did you mean --column " + meant.get().name() + "=" + header + "?";
    receipt.requireListener(subject + " is not read; " + cure);
    receipt.notRead("", subject, "", cure);
  }

  private static boolean isNear(String name, Column column) {
    return column.names().stream().anyMatch(own -> Names.same(own, name))
        || Header.isSlipOf(Title.of(name), column);
  }
}

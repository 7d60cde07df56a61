package io.forager.knapsack.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.sheet.Book;
import io.forager.core.internal.sheet.Column;
import io.forager.core.internal.sheet.Row;
import io.forager.knapsack.internal.model.Draft;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table {@code rules}. */
final class RuleTable {
  private static final Column RULE = Column.required("rule", "kind", "type");
  private static final Column PROJECT = Column.required("project", "id", "item");
  private static final Column WITH = Column.optional("with", "other", "group", "needs");
  private static final List<String> KINDS =
      List.of("must fund", "never fund", "requires", "at most one");

  private RuleTable() {}

  /** Reads the table, if the book has one. */
  static void read(Book book, Draft draft) {
    Map<String, List<String>> placesOfGroup = new LinkedHashMap<>();
    book.find("rules")
        .ifPresent(
            table ->
                table
                    .keepingTotals()
                    .sheet(RULE, PROJECT, WITH)
                    .forEach(
                        row -> {
                          String kind = Cells.word(row, RULE, KINDS);
                          int item = row.indexIn(PROJECT, draft.ids());
                          switch (kind) {
                            case "requires" ->
                                draft.addRequirement(item, row.indexIn(WITH, draft.ids()));
                            case "at most one" -> {
                              draft.addToGroup(row.text(WITH), item);
                              placesOfGroup
                                  .computeIfAbsent(row.text(WITH), group -> new ArrayList<>())
                                  .add(row.place());
                            }
                            default -> force(row, draft, item, kind.equals("must fund"));
                          }
                        }));
    placesOfGroup.forEach(
        (group, places) -> {
          if (places.size() == 1) {
            throw new InputException(
                places.get(0)
                    + ": group "
                    + Words.quote(group)
                    + " has one member; give each member a row, with the group's name under with");
          }
        });
  }

  private static void force(Row row, Draft draft, int item, boolean funded) {
    if (row.has(WITH)) {
      row.fault(WITH, "has no meaning for this rule; empty the cell, and give each project a row");
    }
    draft.force(item, funded);
  }
}

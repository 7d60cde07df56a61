package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.PROJECT;
import static io.forager.knapsack.internal.format.Schemas.RULE;
import static io.forager.knapsack.internal.format.Schemas.WITH;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.knapsack.internal.model.Draft;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table {@code rules}. */
final class RuleTable {
  private final Draft draft;
  private final Map<String, List<Member>> groups = new LinkedHashMap<>();

  private record Member(int item, String place) {}

  private RuleTable(Draft draft) {
    this.draft = draft;
  }

  /** Reads the table, if the book has one. */
  static void read(Book book, Draft draft) {
    book.find(Schemas.RULES)
        .ifPresent(
            sheet -> {
              RuleTable rules = new RuleTable(draft);
              sheet.forEach(rules::add);
              rules.groups.forEach((group, members) -> rules.vet(sheet, group, members));
              book.receipt().read(Words.count(sheet.size(), "row") + " of rules");
            });
  }

  private void add(Row row) {
    String kind = row.word(RULE);
    int item = row.indexIn(PROJECT, draft.ids());
    switch (kind) {
      case "requires" -> draft.addRequirement(item, row.indexIn(WITH, draft.ids()));
      case "at-most-one" -> {
        draft.addToGroup(row.text(WITH), item);
        groups
            .computeIfAbsent(row.text(WITH), group -> new ArrayList<>())
            .add(new Member(item, row.place()));
      }
      default -> {
        if (row.has(WITH)) {
          row.fault(
              WITH, "has no meaning for this rule; empty the cell, and give each project a row");
        }
        draft.force(item, kind.equals("must-fund"));
      }
    }
  }

  private void vet(Sheet sheet, String group, List<Member> members) {
    if (members.size() == 1) {
      throw new InputException(
          members.get(0).place()
              + ": group "
              + Words.quote(group)
              + " has one member; give each member a row, with the group's name under with");
    }
    int namesake = draft.ids().find(group);
    if (namesake >= 0 && members.stream().noneMatch(member -> member.item() == namesake)) {
      sheet.doubt(
          Words.quote(group)
              + " under with names a group, and the project of that name is not in it",
          "give that project a row too, or rename the group");
    }
  }
}

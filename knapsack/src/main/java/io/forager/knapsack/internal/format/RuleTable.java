package io.forager.knapsack.internal.format;

import static io.forager.knapsack.internal.format.Schemas.PROJECT;
import static io.forager.knapsack.internal.format.Schemas.RULE;
import static io.forager.knapsack.internal.format.Schemas.WITH;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.knapsack.internal.model.InstanceBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table {@code rules}. */
final class RuleTable {
  private final InstanceBuilder data;
  private final Map<String, List<Member>> groups = new LinkedHashMap<>();

  private record Member(int item, String place) {}

  private RuleTable(InstanceBuilder data) {
    this.data = data;
  }

  /** Reads the table, if the book has one. */
  static void read(Book book, InstanceBuilder data) {
    book.find(Schemas.RULES)
        .ifPresent(
            sheet -> {
              RuleTable rules = new RuleTable(data);
              sheet.forEach(rules::add);
              rules.groups.forEach((group, members) -> rules.vet(sheet, group, members));
              book.receipt().read(Words.count(sheet.size(), "row") + " of rules");
            });
  }

  private void add(Row row) {
    String kind = row.word(RULE);
    int item = row.indexIn(PROJECT, data.ids());
    switch (kind) {
      case "requires" -> data.rules().addRequirement(item, row.indexIn(WITH, data.ids()));
      case "after" -> data.rules().addSequence(item, row.indexIn(WITH, data.ids()));
      case "at-most-one", "exactly-one" -> {
        data.rules().addToGroup(row.text(WITH), item, kind.equals("exactly-one"));
        groups
            .computeIfAbsent(row.text(WITH), group -> new ArrayList<>())
            .add(new Member(item, row.place()));
      }
      default -> {
        if (row.has(WITH)) {
          row.fault(
              WITH, "has no meaning for this rule; empty the cell, and give each project a row");
        }
        data.rules().force(item, kind.equals("must-fund"));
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
    int namesake = data.ids().find(group);
    if (namesake >= 0 && members.stream().noneMatch(member -> member.item() == namesake)) {
      sheet.doubt(
          Words.quote(group)
              + " under with names a group, and the project of that name is not in it",
          "give that project a row too, or rename the group");
    }
  }
}

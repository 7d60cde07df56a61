package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.BANS;
import static io.forager.networkdesign.internal.format.Schemas.CLASS;
import static io.forager.networkdesign.internal.format.Schemas.CLASSES;
import static io.forager.networkdesign.internal.format.Schemas.EQUIVALENTS;
import static io.forager.networkdesign.internal.format.Schemas.GROUP_USES;
import static io.forager.networkdesign.internal.format.Schemas.LINK;
import static io.forager.networkdesign.internal.format.Schemas.TOLL_WEIGHT;
import static io.forager.networkdesign.internal.format.Schemas.USE;
import static io.forager.networkdesign.internal.format.Schemas.USE_DEFINITIONS;
import static io.forager.networkdesign.internal.format.Schemas.USE_GROUP;
import static io.forager.networkdesign.internal.format.Schemas.USE_GROUPS;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.networkdesign.internal.model.Fleet;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.Uses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the kinds of traffic: GMNS's uses, and vehicle classes with their bans. */
final class ClassTables {
  private ClassTables() {}

  /** Reads the uses, which the links name. */
  static void readUses(Book book, Uses uses) {
    book.find(USE_GROUPS.deriving("description"))
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        uses.defineGroup(row.text(USE_GROUP), Uses.parse(row.text(GROUP_USES)))));
    book.find(USE_DEFINITIONS.deriving("persons_per_vehicle", "special_conditions", "description"))
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        uses.define(
                            row.text(USE),
                            LinkFigures.or(new Cells(row, true).nonNegative(EQUIVALENTS), 1))));
  }

  /** Reads the classes and their bans, which name the links. */
  static void readClasses(Book book, NetworkDraft draft) {
    Ids names = new Ids("vehicle class");
    Optional<Sheet> classes = book.find(CLASSES);
    classes.ifPresent(sheet -> sheet.forEach(row -> names.add(row.text(CLASS))));
    Map<String, List<String>> bans = new HashMap<>();
    book.find(BANS)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> {
                      List<String> own =
                          bans.computeIfAbsent(
                              names.get(names.indexOf(row.text(CLASS))), name -> new ArrayList<>());
                      draft
                          .links
                          .directionsOf(row.text(LINK))
                          .forEach(link -> own.add(draft.links.get(link).id()));
                    }));
    classes.ifPresent(sheet -> sheet.forEach(row -> draft.add(fleet(row, bans))));
  }

  private static Fleet fleet(Row row, Map<String, List<String>> bans) {
    return new Fleet(
        row.text(CLASS),
        row.number(EQUIVALENTS),
        row.has(TOLL_WEIGHT) ? row.nonNegative(TOLL_WEIGHT) : null,
        bans.getOrDefault(row.text(CLASS), List.of()));
  }
}

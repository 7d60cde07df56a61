package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.ALLOWED_USES;
import static io.forager.networkdesign.internal.format.TurnSchema.BANNED;
import static io.forager.networkdesign.internal.format.TurnSchema.FROM_LINK;
import static io.forager.networkdesign.internal.format.TurnSchema.PENALTY;
import static io.forager.networkdesign.internal.format.TurnSchema.TO_LINK;
import static io.forager.networkdesign.internal.format.TurnSchema.TURNS;
import static io.forager.networkdesign.internal.format.TurnSchema.TURN_FROM;
import static io.forager.networkdesign.internal.format.TurnSchema.TURN_TO;
import static io.forager.networkdesign.internal.format.TurnSchema.VIA;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Unit;
import io.forager.networkdesign.internal.model.LinkList;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.model.Turn;
import io.forager.networkdesign.internal.model.TurnRules;
import io.forager.networkdesign.internal.model.Uses;
import java.util.List;
import java.util.Set;

/** Reads turns from a plain table, or from GMNS's movements. */
final class TurnTable {
  private final NetworkDraft draft;
  private final LinkList links;

  /** What turns a penalty whose unit is not stated into a time of the links. */
  private double bareFactor = 1;

  TurnTable(NetworkDraft draft) {
    this.draft = draft;
    links = draft.links;
  }

  void read(RawTable table) {
    boolean isGmns = table.fits(Column.text("ib_link_id"));
    Sheet sheet = table.read(isGmns ? Gmns.MOVEMENT_TABLE : TURNS);
    if (!(sheet.has(FROM_LINK) && sheet.has(TO_LINK))
        && !(sheet.has(TURN_FROM) && sheet.has(VIA) && sheet.has(TURN_TO))) {
      throw new InputException(
          sheet.name()
              + " names no turns; add the columns from_link and to_link, or from, via and to");
    }
    boolean hasPenalties = sheet.distinct(PENALTY).stream().anyMatch(cell -> !cell.isEmpty());
    if (hasPenalties) {
      settleUnit(sheet, isGmns && sheet.statedUnit(PENALTY).isEmpty());
    }
    sheet.forEach(row -> readTurn(new Cells(row, isGmns)));
  }

  private void settleUnit(Sheet sheet, boolean inSeconds) {
    Receipt receipt = sheet.receipt();
    if (inSeconds || sheet.statedUnit(PENALTY).isPresent()) {
      StatedUnits.admitMinutes(receipt);
    }
    Unit time = StatedUnits.settleTime(receipt);
    if (inSeconds) {
      bareFactor = Unit.SECOND.in(time);
      receipt.converted(sheet.name(), "column " + sheet.title(PENALTY), "s to " + time);
    }
  }

  private void readTurn(Cells cells) {
    Row row = cells.row();
    double penalty =
        cells.isInfinite(PENALTY)
            ? TurnRules.BANNED
            : LinkFigures.or(cells.nonNegative(PENALTY), 0);
    if (penalty > 0 && penalty != TurnRules.BANNED && row.unit(PENALTY).unit() == null) {
      penalty *= bareFactor;
    }
    boolean banned = cells.flag(BANNED, false);
    Set<String> uses = Uses.parse(cells.text(ALLOWED_USES));
    if (!uses.isEmpty() && (banned || penalty == TurnRules.BANNED)) {
      row.fault(
          ALLOWED_USES, "contradicts the ban; to keep the turn for these uses, leave the ban out");
    }
    for (Turn turn : turnsOf(cells)) {
      if (row.isSound()) {
        draft.turns.add(links, turn, banned ? TurnRules.BANNED : penalty, uses);
      }
    }
  }

  /** Of two-way roads it takes the directions that meet, at the row's junction if it names one. */
  private List<Turn> turnsOf(Cells cells) {
    Row row = cells.row();
    if (!cells.has(FROM_LINK) && !cells.has(TO_LINK)) {
      return List.of(
          new Turn(
              links.between(row.text(TURN_FROM), row.text(VIA)),
              links.between(row.text(VIA), row.text(TURN_TO))));
    }
    List<Integer> onto = links.directionsOf(row.text(TO_LINK));
    List<Turn> named =
        links.directionsOf(row.text(FROM_LINK)).stream()
            .flatMap(from -> onto.stream().map(next -> new Turn(from, next)))
            .toList();
    List<Turn> meeting = named.stream().filter(turn -> turn.isPossibleIn(links)).toList();
    if (meeting.isEmpty()) {
      // The rules refuse it, and say why.
      return named.subList(0, 1);
    }
    String via = cells.text(VIA);
    List<Turn> there =
        meeting.stream()
            .filter(turn -> via.isEmpty() || links.get(turn.from()).to().equals(via))
            .toList();
    if (there.isEmpty()) {
      row.fault(
          VIA,
          "is not where the links meet; give "
              + Words.quote(links.get(meeting.get(0).from()).to()));
    }
    return there;
  }
}

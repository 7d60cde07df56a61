package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.ALLOWED_USES;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;

/** The table of turns, plain or as GMNS's movements. */
final class TurnSchema {
  static final Column FROM_LINK =
      Column.text("from_link")
          .or("ib_link_id", "in_link")
          .emptyMeans("found by its nodes")
          .help("The link that the turn leaves.");
  static final Column TO_LINK =
      Column.text("to_link")
          .or("ob_link_id", "out_link")
          .emptyMeans("found by its nodes")
          .help("The link that it enters.");
  static final Column TURN_FROM =
      Column.text("from")
          .or("from_node", "from_node_id", "a_node")
          .emptyMeans("refused without links")
          .help("The node before the junction.");
  static final Column VIA =
      Column.text("via")
          .or("node_id", "node", "via_node", "at")
          .emptyMeans("refused without links")
          .help("The junction.");
  static final Column TURN_TO =
      Column.text("to")
          .or("to_node", "to_node_id", "c_node")
          .emptyMeans("refused without links")
          .help("The node after it.");
  static final Column PENALTY =
      Column.number("penalty", Quantity.TIME)
          .or("delay")
          .emptyMeans(0)
          .help(
              "The time that it takes: seconds in GMNS, and else as the links' times. `inf` bans"
                  + " it.");
  static final Column BANNED =
      Column.flag("banned")
          .or("ban", "prohibited")
          .emptyMeans("no")
          .help("Whether it may not be made.");

  static final TableSchema TURNS =
      TableSchema.of(
              "turns", FROM_LINK, TO_LINK, TURN_FROM, VIA, TURN_TO, PENALTY, BANNED, ALLOWED_USES)
          .or("movement", "movements")
          .repeatsMean("a ban holds, and else the least penalty")
          .help("Optional: turns, each by two links or by three nodes.");

  private TurnSchema() {}
}

package io.forager.pmedian.internal.format;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.Coordinates;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import java.util.List;

/** The tables of a facility-location problem. */
public final class Schemas {
  /** A distance is whatever the user minimises: kilometres, minutes or money. */
  static final Quantity SEPARATION = Quantity.ofAnyKind("distance");

  private static final Dimension DEMAND = Quantity.ofAnyKind("weight").per(Quantity.PERIOD);
  static final Dimension THROUGHPUT = Quantity.ofAnyKind("load").per(Quantity.PERIOD);

  static final Column CLIENT_ID = id("client");
  static final Column SITE_ID = id("site");
  static final Column WEIGHT =
      Column.number("weight", DEMAND)
          .or("demand", "population", "pop")
          .absentMeans(1)
          .help("Multiplies the client's distance.");
  static final Column LOAD =
      Column.number("load", THROUGHPUT)
          .help("What the client takes of a capacity, where that is not its weight.");
  static final Column CAPACITY =
      Column.number("capacity", DEMAND)
          .emptyMeans("no limit")
          .help("The most load. `--capacity` fills the empty cells.");
  static final Column STATUS =
      Column.word("status", "candidate", "required", "forbidden")
          .emptyMeans("candidate")
          .help("A required site is open, and counts in p.");
  static final Column REQUIRED =
      Column.flag("required")
          .or("must open", "existing")
          .emptyMeans("no")
          .help("The same as that status.");
  static final Column FORBIDDEN =
      Column.flag("forbidden").emptyMeans("no").help("The same as that status.");
  static final Column FIXED_COST =
      Column.number("fixed_cost", Quantity.MONEY.per(Quantity.PERIOD))
          .or("opening cost")
          .emptyMeans("no cost")
          .help("What the site costs if it is open. `--fixed-cost` fills the empty cells.");

  private static final List<Column> OF_SITES =
      List.of(CAPACITY, FIXED_COST, STATUS, REQUIRED, FORBIDDEN);

  static final Column CLIENT =
      Column.id("client", "client")
          .or("customer", "origin", "demand point", "from", "from_id", "origin_id", "start_vid")
          .required()
          .help("Who travels.");
  static final Column SITE =
      Column.id("site", "site")
          .or("facility", "candidate", "destination", "to", "to_id", "destination_id", "end_vid")
          .required()
          .help("Where to.");
  static final Column DISTANCE =
      Column.number("distance", SEPARATION)
          .or("cost", "time", "travel time", "minutes", "km", "length", "duration")
          .or("agg_cost", "total_cost", "travel_time_p50")
          .required()
          .emptyMeansNoRoute()
          .help("In any one unit. A pair that is left out has no route.");

  static final Column FROM =
      Column.id("from", "node").or("source", "from node", "tail", "u").required().help("One end.");
  static final Column TO =
      Column.id("to", "node")
          .or("target", "to node", "head", "v")
          .required()
          .help("The other end.");
  static final Column LENGTH =
      Column.number("length", SEPARATION)
          .or("distance", "cost", "time", "minutes", "km")
          .required()
          .emptyMeansNoRoute()
          .help("In any one unit.");
  static final Column TIME =
      Column.number("time", SEPARATION)
          .or("travel time", "minutes", "duration", "travel_time_p50")
          .emptyMeansNoRoute()
          .help("Beside a distance: what counts under `--by time`.");
  static final Column LENGTH_BACK =
      Column.number("reverse_length", SEPARATION)
          .or("reverse_cost")
          .emptyMeansNoRoute()
          .help(
              "The length of the way back. With this column, a negative length bars its"
                  + " direction.");
  static final Column ONE_WAY =
      Column.flag("one_way")
          .emptyMeans("two-way, unless its reverse has a row")
          .help("Whether there is no way back.");

  static final TableSchema CLIENTS =
      TableSchema.of("clients", CLIENT_ID, WEIGHT, LOAD)
          .or("points", "customers")
          .and(Coordinates.ALL)
          .help(
              "A row for each client. Without a table of sites each is a site too, and may have"
                  + " those columns.");
  static final TableSchema SITES =
      TableSchema.of("sites", SITE_ID)
          .or("candidates", "facilities")
          .and(OF_SITES)
          .and(Coordinates.ALL)
          .help("A row for each candidate site.");
  static final TableSchema POINTS =
      CLIENTS
          .and(OF_SITES)
          .and(
              List.of(
                  Column.unread("z", "X and Y are coordinates, unless --format matrix is given")));
  static final TableSchema DISTANCES =
      TableSchema.of("distances", CLIENT, SITE, DISTANCE)
          .or("matrix")
          .and(
              List.of(
                  WEIGHT.help("As in clients, where there is no such table."),
                  LOAD.help("As in clients, where there is no such table."),
                  Column.unread("supply", "it is no site, and limits nothing").or("capacity")))
          .orMatrix(CLIENT, SITE, DISTANCE)
          .repeatsMean("they must agree")
          .help("Distances from clients to sites, in place of those from coordinates.");
  static final TableSchema ROADS =
      TableSchema.of("roads", FROM, TO, LENGTH, LENGTH_BACK, ONE_WAY)
          .repeatsMean("the shorter road counts")
          .help(
              "A network whose shortest paths are the distances. A place lies at the node with its"
                  + " id.");

  private Schemas() {}

  /** For {@code forager columns}. */
  public static Table columns() {
    return Catalogue.of(
        List.of(CLIENTS, SITES, DISTANCES.and(List.of(TIME)), ROADS.and(List.of(TIME))));
  }

  private static Column id(String thing) {
    return Column.id("id", thing)
        .or(
            thing,
            "name",
            "town",
            "city",
            "place",
            "location",
            "customer",
            "point",
            "node",
            "osmid")
        .or(thing.equals("site") ? new String[0] : new String[] {"site"})
        .help("Its own name or number. Without this column, rows are numbered from 1.");
  }
}

package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.CANDIDATES;
import static io.forager.networkdesign.internal.format.LinkSchema.COUNTS;
import static io.forager.networkdesign.internal.format.LinkSchema.FACILITY_TYPES;
import static io.forager.networkdesign.internal.format.LinkSchema.LINKS;
import static io.forager.networkdesign.internal.format.LinkSchema.TRAFFIC;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECT_TERMS;
import static io.forager.networkdesign.internal.format.TurnSchema.TURNS;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** The tables of trips, nodes and vehicles, and the catalogue of all that a network may have. */
public final class Schemas {
  static final Column ORIGIN =
      Column.text("origin")
          .or(
              "o_zone_id",
              "from",
              "from_zone",
              "o",
              "source",
              "o_node_id",
              "from_node_id",
              "from_node",
              "origin_node")
          .required()
          .help(
              "A zone. It is a node if its header says so, as `o_node_id` does, or if no node has a"
                  + " zone.");
  static final Column DESTINATION =
      Column.text("destination")
          .or(
              "d_zone_id",
              "to",
              "to_zone",
              "d",
              "dest",
              "target",
              "d_node_id",
              "to_node_id",
              "to_node",
              "destination_node")
          .required()
          .help("Likewise.");
  static final Column TRIPS =
      Column.number("demand", TRAFFIC)
          .or("volume", "trips", "flow", "vehicles")
          .required()
          .help("The vehicles. In a matrix an empty cell is 0.");
  static final Column TRIP_CLASS =
      Column.text("class").or("vehicle_class", "mode").emptyMeans("`car`").help("Their class.");

  static final Column NODE =
      Column.id("id", "node")
          .or("node_id", "node")
          .required()
          .help("The node, as the links name it.");
  static final Column EAST =
      Column.number("x")
          .or("x_coord", "lon", "longitude", "lng")
          .emptyMeans("not drawn")
          .help("For the map, and to check the unit of lengths.");
  static final Column NORTH =
      Column.number("y")
          .or("y_coord", "lat", "latitude")
          .emptyMeans("not drawn")
          .help("For the map.");
  static final Column ZONE =
      Column.text("zone").or("zone_id").emptyMeans("none").help("The zone that it lies in.");
  static final Column NODE_TYPE =
      Column.text("node_type")
          .emptyMeans("a junction")
          .help("A `centroid` stands for its whole zone.");
  static final Column THROUGH =
      Column.flag("through")
          .or("thru")
          .emptyMeans("yes, but for a centroid")
          .help("If not, routes only start or end there.");

  static final Column CLASS =
      Column.text("class")
          .or("vehicle_class", "name", "id")
          .required()
          .help("The class of vehicle.");
  static final Column EQUIVALENTS =
      Column.number("car_equivalents")
          .or("pce", "pcu")
          .emptyMeans(1)
          .help("The room that one vehicle takes.");
  static final Column TOLL_WEIGHT =
      Column.number("toll_weight")
          .emptyMeans("the problem's")
          .help("The time that one unit of toll is worth to it.");
  static final Column LINK =
      Column.text("link").or("link_id").required().help("A link, by its name or as `FROM-TO`.");
  static final Column OTHER =
      Column.text("other").or("other_link").required().help("The link whose flow slows it.");
  static final Column WEIGHT =
      Column.number("weight")
          .or("share", "epsilon")
          .required()
          .help("The share of that flow which counts. A matrix has 1 on its diagonal.");
  static final Column LENGTH_UNIT =
      Column.text("long_length")
          .emptyMeans("that of the speed")
          .help("The unit of lengths, such as mile or km.");
  static final Column SPEED_UNIT =
      Column.text("speed")
          .emptyMeans("lengths per hour")
          .help("The unit of speeds, such as mph or kph.");

  static final Column USE =
      Column.text("use").required().help("A use, which demand may name as its class.");
  static final Column USE_GROUP = Column.text("use_group").required().help("The name of a group.");
  static final Column GROUP_USES =
      Column.text("uses").required().help("Its uses and groups, with commas.");

  static final TableSchema DEMAND =
      TableSchema.of("demand", ORIGIN, DESTINATION, TRIPS, TRIP_CLASS)
          .and(
              List.of(
                  Column.unread("period", "the trips of all periods are added up")
                      .or("time period", "time of day", "hour", "year", "scenario")))
          .or("trips", "od")
          .orMatrix(ORIGIN, DESTINATION, TRIPS)
          .repeatsMean("they add up")
          .help("The trips.");
  static final TableSchema NODES =
      TableSchema.of("nodes", NODE, EAST, NORTH, ZONE, NODE_TYPE, THROUGH)
          .or("node")
          .oneRowPer(NODE)
          .help("Optional.");
  static final TableSchema USE_DEFINITIONS =
      TableSchema.of("use_definition", USE, EQUIVALENTS).help("Optional: GMNS's uses.");
  static final TableSchema USE_GROUPS =
      TableSchema.of("use_group", USE_GROUP, GROUP_USES).help("Optional: GMNS's groups of uses.");
  static final TableSchema CLASSES =
      TableSchema.of("classes", CLASS, EQUIVALENTS, TOLL_WEIGHT).oneRowPer(CLASS).help("Optional.");
  static final TableSchema BANS =
      TableSchema.of("bans", CLASS, LINK)
          .help(
              "Optional: links that a class may not use. The name of a two-way road bans both"
                  + " directions, and `FROM-TO` one.");
  static final TableSchema INTERACTIONS =
      TableSchema.of("interactions", LINK, OTHER, WEIGHT)
          .orMatrix(LINK, OTHER, WEIGHT)
          .help("Optional: links that slow each other.");
  static final TableSchema CONFIG =
      TableSchema.of("config", LENGTH_UNIT, SPEED_UNIT)
          .help("Optional: GMNS's units, for headers that state none.");
  private static final List<TableSchema> OF_NETWORK =
      List.of(
          LINKS,
          DEMAND,
          NODES,
          TURNS,
          CLASSES,
          BANS,
          INTERACTIONS,
          COUNTS,
          FACILITY_TYPES,
          CONFIG,
          USE_DEFINITIONS,
          USE_GROUPS);

  private Schemas() {}

  /** For {@code forager columns assign}. */
  public static Table ofAssignment() {
    return Catalogue.of(OF_NETWORK);
  }

  /** For {@code forager columns design}. */
  public static Table ofDesign() {
    return Catalogue.of(
        Stream.concat(OF_NETWORK.stream(), Stream.of(PROJECT_TERMS, CANDIDATES)).toList());
  }
}

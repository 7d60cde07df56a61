package io.forager.networkdesign.internal.format;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import io.forager.networkdesign.internal.model.Road;
import java.util.List;

/** The tables of a road network, plain or as GMNS names them. */
public final class Schemas {
  /** Speeds are per hour, whatever the unit of travel times is. */
  static final Quantity SPEED_TIME = Quantity.of("hour", Kind.TIME);

  private static final Dimension TRAFFIC = Quantity.of("vehicles").per(Quantity.PERIOD);

  static final Column ID =
      Column.text("link").or("link_id", "id").emptyMeans("its position, from 1").help("Its name.");
  static final Column FROM =
      Column.id("from", "node")
          .or("from_node_id", "from_node", "init_node", "tail", "source", "a_node", "start")
          .required()
          .help("The node at its start.");
  static final Column TO =
      Column.id("to", "node")
          .or("to_node_id", "to_node", "term_node", "head", "target", "b_node", "end")
          .required()
          .help("The node at its end.");
  static final Column CAPACITY =
      Column.number("capacity", TRAFFIC)
          .or("cap")
          .required()
          .emptyMeans("refused if time grows with flow")
          .help("The c of the delay curve. It is per lane in GMNS, or where its header says so.");
  static final Column FREE_TIME =
      Column.number("free_flow_time", Quantity.TIME)
          .or("fft", "vdf_fftt", "fftt", "time", "travel_time", "t0")
          .emptyMeans("length over speed")
          .help("The t of the BPR curve t (1 + B (v/c)^power). `inf` closes the link.");
  static final Column CONSTANT =
      Column.number("A").help("In place of that, the A of the curve A + B (v/c)^power.");
  static final Column FACTOR =
      Column.number("B")
          .or("alpha", "vdf_alpha", "bpr_alpha")
          .emptyMeans(Road.USUAL_B)
          .help("The B of either curve. Beside A it has no default.");
  static final Column POWER =
      Column.number("power")
          .or("beta", "vdf_beta", "bpr_beta", "exponent")
          .emptyMeans(Road.USUAL_POWER)
          .help("The power of either curve.");
  static final Column LENGTH =
      Column.number("length", Quantity.LENGTH)
          .or("distance")
          .emptyMeans(0)
          .help("With a speed it gives a time in minutes. `--distance-weight` prices it.");
  static final Column SPEED =
      Column.number("free_speed", Quantity.LENGTH.per(SPEED_TIME))
          .or("speed", "free_flow_speed")
          .emptyMeans("refused without a time")
          .help("The speed on an empty road.");
  static final Column TOLL =
      Column.number("toll", Quantity.MONEY)
          .emptyMeans(0)
          .help("It counts only at a `--toll-weight` above 0.");
  static final Column LANES =
      Column.number("lanes").emptyMeans(1).help("It multiplies a capacity per lane.");
  static final Column DIRECTED =
      Column.flag("directed")
          .or("one_way")
          .emptyMeans("yes")
          .help("If not, the link also gets a reverse, `ID-back`.");
  static final Column PRICE =
      Column.number("d")
          .or("price", "unit_cost", "investment_cost")
          .emptyMeans("refused for a candidate")
          .help("For design: the price of widening.");
  static final Column LEAST =
      Column.number("y_min", TRAFFIC)
          .or("min_expansion")
          .emptyMeans(0)
          .help("For design: the least capacity to add.");
  static final Column MOST =
      Column.number("y_max", TRAFFIC)
          .or("max_expansion")
          .emptyMeans(0)
          .help("For design: the most to add. Above 0 it makes the link a candidate.");

  static final Column ORIGIN =
      Column.text("origin")
          .or("o_zone_id", "from", "from_zone", "o", "source", "o_node_id")
          .required()
          .help("A zone if the nodes have zones, and else a node.");
  static final Column DESTINATION =
      Column.text("destination")
          .or("d_zone_id", "to", "to_zone", "d", "dest", "target", "d_node_id")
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
          .help("For the map.");
  static final Column NORTH =
      Column.number("y")
          .or("y_coord", "lat", "latitude")
          .emptyMeans("not drawn")
          .help("For the map.");
  static final Column ZONE =
      Column.text("zone").or("zone_id").emptyMeans("none").help("The zone that it stands for.");
  static final Column NODE_TYPE =
      Column.text("node_type")
          .emptyMeans("a junction")
          .help("A `centroid` stands for a zone of several nodes.");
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

  static final TableSchema LINKS =
      TableSchema.of(
              "links", ID, FROM, TO, CAPACITY, FREE_TIME, CONSTANT, FACTOR, POWER, LENGTH, SPEED,
              TOLL, LANES, DIRECTED, PRICE, LEAST, MOST)
          .and(List.of(Column.unread("allowed_uses", "every class may use every link")))
          .or("link")
          .repeatsMean("they are parallel links")
          .help("A row for each link.");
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
  static final TableSchema CANDIDATES =
      TableSchema.of(
              "candidates",
              ID.emptyMeans("found by its ends"),
              FROM.optional(),
              TO.optional(),
              PRICE.required(),
              LEAST,
              MOST.required())
          .help("Links that may be widened, in place of those columns of links.");

  private Schemas() {}

  /** For {@code forager columns assign}. */
  public static Table ofAssignment() {
    return Catalogue.of(List.of(LINKS, DEMAND, NODES, CLASSES, BANS, INTERACTIONS, CONFIG));
  }

  /** For {@code forager columns design}. */
  public static Table ofDesign() {
    return Catalogue.of(
        List.of(LINKS, DEMAND, CANDIDATES, NODES, CLASSES, BANS, INTERACTIONS, CONFIG));
  }
}

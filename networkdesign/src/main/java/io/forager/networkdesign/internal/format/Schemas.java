package io.forager.networkdesign.internal.format;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import java.util.List;
import java.util.stream.Stream;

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
          .or("cap", "capacity_ab")
          .emptyMeans("that of its facility type")
          .help("The c of the delay curve. It is per lane in GMNS, or where its header says so.");
  static final Column WHOLE_CAPACITY =
      Column.number("vdf_cap", TRAFFIC)
          .or("vdf_cap1", "vdf_capacity", "link_capacity")
          .emptyMeans("from `capacity`")
          .help("The c of all lanes together, which overrules `capacity`.");
  static final Column FREE_TIME =
      Column.number("free_flow_time", Quantity.TIME)
          .or(
              "fft",
              "vdf_fftt",
              "vdf_fftt1",
              "fftt",
              "time",
              "travel_time",
              "t0",
              "travel_time_ab",
              "free_flow_time_ab")
          .emptyMeans("length over speed")
          .help("The t of the delay curve. `inf` closes the link.");
  static final Column CURVE =
      Column.word("curve", "bpr", "conical", "akcelik")
          .or("delay_function", "vdf_type", "vdf")
          .emptyMeans("`bpr`")
          .help("The kind of delay curve.");
  static final Column CONSTANT =
      Column.number("A")
          .help("In place of a free-flow time, the A of the curve A + B (v/c)^power.");
  static final Column FACTOR =
      Column.number("B")
          .or("alpha", "vdf_alpha", "vdf_alpha1", "bpr_alpha")
          .emptyMeans("0.15; conical, 4")
          .help(
              "The B of a power curve, or the alpha of a conical one. Beside A it has no default.");
  static final Column POWER =
      Column.number("power")
          .or("beta", "vdf_beta", "vdf_beta1", "bpr_beta", "exponent")
          .emptyMeans("4; conical, from alpha")
          .help("The power of a power curve, or the beta of a conical one.");
  static final Column AKCELIK_J =
      Column.number("akcelik_j")
          .or("J")
          .emptyMeans("refused for that curve")
          .help("The J of Akcelik's curve, for the whole link.");
  static final Column PERIOD_LENGTH =
      Column.number("period_length", Quantity.TIME)
          .emptyMeans("an hour")
          .help("The T of Akcelik's curve: the time to which trips and capacity refer.");
  static final Column PRELOAD =
      Column.number("preload", TRAFFIC)
          .or("vdf_preload", "vdf_preload1")
          .emptyMeans(0)
          .help("Car equivalents that are always on the link, such as buses.");
  static final Column LENGTH =
      Column.number("length", Quantity.LENGTH)
          .or("distance")
          .emptyMeans(0)
          .help("With a speed it gives a time in minutes. `--distance-weight` prices it.");
  static final Column SPEED =
      Column.number("free_speed", Quantity.LENGTH.per(SPEED_TIME))
          .or("speed", "free_flow_speed", "speed_ab")
          .emptyMeans("refused without a time")
          .help("The speed on an empty road.");
  static final Column TOLL =
      Column.number("toll", Quantity.MONEY)
          .or("vdf_toll", "vdf_toll1")
          .emptyMeans(0)
          .help("It counts only at a `--toll-weight` above 0.");
  static final Column LANES =
      Column.number("lanes")
          .emptyMeans(1)
          .help("It multiplies a capacity per lane, and 0 closes the link.");
  static final Column FACILITY_TYPE =
      Column.text("facility_type")
          .or("link_type_name", "link_type", "facility_t")
          .emptyMeans("none")
          .help("It gives a link without a capacity that of `facility_types` or `--capacity`.");
  static final Column ALLOWED_USES =
      Column.text("allowed_uses")
          .or("allowed_us")
          .emptyMeans("all")
          .help("The uses that it is kept for, such as `auto, bike`.");
  static final Column DIRECTED =
      Column.flag("directed")
          .or("one_way")
          .emptyMeans("yes")
          .help("If not, the link also gets a reverse, `ID-back`.");
  static final Column DIRECTION =
      Column.number("direction")
          .emptyMeans(1)
          .help("In place of that, as in AequilibraE: 1 forwards, -1 backwards, 0 both ways.");
  static final Column CAPACITY_BACK =
      Column.number("capacity_ba", TRAFFIC)
          .emptyMeans("as forwards")
          .help("The capacity backwards.");
  static final Column FREE_TIME_BACK =
      Column.number("free_flow_time_ba", Quantity.TIME)
          .or("travel_time_ba")
          .emptyMeans("as forwards")
          .help("The free-flow time backwards.");
  static final Column SPEED_BACK =
      Column.number("speed_ba", Quantity.LENGTH.per(SPEED_TIME))
          .emptyMeans("as forwards")
          .help("The speed backwards.");
  static final Column COUNT =
      Column.number("count", TRAFFIC)
          .or("traffic_count", "obs_volume", "observed")
          .emptyMeans("not counted")
          .help("The vehicles counted; on a two-way road, in both directions together.");

  /** GMNS's own, which says which way a link's shape is drawn. Some tools use it for direction. */
  static final Column DRAWN_DIRECTION = Column.derived("dir_flag");

  static final Column PEAK_FACTOR = Column.derived("vdf_plf").or("vdf_phf1", "vdf_phf", "vdf_plf1");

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

  static final Column GEOMETRY =
      Column.text("geometry")
          .or("wkt", "geom")
          .emptyMeans("a straight line")
          .help("Its line on the map, as GeoJSON or WKT has it.");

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
  static final Column USE =
      Column.text("use").required().help("A use, which demand may name as its class.");
  static final Column USE_GROUP = Column.text("use_group").required().help("The name of a group.");
  static final Column GROUP_USES =
      Column.text("uses").required().help("Its uses and groups, with commas.");

  /** What a row may say of a link, in a network and in a project. */
  private static final List<Column> LINK_FIGURES =
      List.of(
          CAPACITY,
          WHOLE_CAPACITY,
          FREE_TIME,
          CURVE,
          CONSTANT,
          FACTOR,
          POWER,
          AKCELIK_J,
          PERIOD_LENGTH,
          PRELOAD,
          LENGTH,
          SPEED,
          TOLL,
          LANES,
          FACILITY_TYPE,
          ALLOWED_USES,
          DIRECTED,
          DIRECTION,
          CAPACITY_BACK,
          FREE_TIME_BACK,
          SPEED_BACK);

  static final TableSchema LINKS =
      TableSchema.of("links", ID, FROM, TO)
          .and(LINK_FIGURES)
          .and(List.of(COUNT, PRICE, LEAST, MOST, GEOMETRY))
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
  static final TableSchema TURNS =
      TableSchema.of(
              "turns", FROM_LINK, TO_LINK, TURN_FROM, VIA, TURN_TO, PENALTY, BANNED, ALLOWED_USES)
          .or("movement", "movements")
          .repeatsMean("a ban holds, and else the least penalty")
          .help("Optional: turns, each by two links or by three nodes.");
  static final TableSchema COUNTS =
      TableSchema.of(
              "counts",
              ID.emptyMeans("found by its ends"),
              FROM.optional(),
              TO.optional(),
              COUNT.required())
          .help(
              "Optional: traffic counts, in place of that column of links. Ends name one"
                  + " direction.");
  static final TableSchema FACILITY_TYPES =
      TableSchema.of(
              "facility_types",
              Column.text("facility_type")
                  .or("link_type_name", "link_type", "type")
                  .required()
                  .help("A type, as the links name it."),
              Column.number("capacity", TRAFFIC)
                  .or("cap")
                  .required()
                  .help("Per lane if that of the links is."))
          .oneRowPer(FACILITY_TYPE)
          .help("Optional: the capacity of links that give none.");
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

  /** Apart from the money of tolls, which may well be in cents. */
  static final Quantity INVESTMENT = Quantity.of("investment", Kind.MONEY);

  static final Column PROJECT =
      Column.id("project", "project")
          .or("project_id", "scheme", "name")
          .required()
          .help("Its name. Rows with one name are one project.");
  static final Column PROJECT_COST =
      Column.number("cost", INVESTMENT)
          .or("project_cost", "investment", "price")
          .required()
          .emptyMeans("given in another row")
          .help("What the whole project costs. Give it once.");
  static final Column CHANGED_LINK =
      Column.text("link")
          .or("link_id")
          .emptyMeans("the row adds a link")
          .help("The link to change. What the row leaves empty stays as it is.");
  static final Column MUST_BUILD =
      Column.flag("must_build")
          .or("must", "mandatory", "committed")
          .emptyMeans("no")
          .help("Whether every plan has it.");
  static final Column REQUIRES =
      Column.text("requires")
          .or("needs")
          .emptyMeans("none")
          .help("The projects that it cannot do without, with `;` between them.");
  static final Column GROUP =
      Column.text("group")
          .or("at_most_one", "alternatives")
          .emptyMeans("none")
          .help("Of each group at most one project is built. Several have `;` between them.");
  private static final TableSchema PROJECT_TERMS =
      TableSchema.of(
              "projects",
              PROJECT,
              PROJECT_COST,
              CHANGED_LINK,
              FROM.optional().emptyMeans("refused for a new link"),
              TO.optional().emptyMeans("refused for a new link"),
              MUST_BUILD,
              REQUIRES,
              GROUP)
          .help(
              "A row for each link that a project adds or changes. It also takes the columns of"
                  + " `links`, from `capacity` to `speed_ba`.");
  static final TableSchema PROJECTS = PROJECT_TERMS.and(LINK_FIGURES);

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

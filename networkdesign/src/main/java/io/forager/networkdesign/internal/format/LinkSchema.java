package io.forager.networkdesign.internal.format;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;
import java.util.List;

/** The table of links, plain or as GMNS names it, and the tables that fill in its columns. */
final class LinkSchema {
  /** Speeds are per hour, whatever the unit of travel times is. */
  static final Quantity SPEED_TIME = Quantity.of("hour", Kind.TIME);

  static final Dimension TRAFFIC = Quantity.of("vehicles").per(Quantity.PERIOD);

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
          .emptyMeans("that of its facility type")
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
          .help("It finds a missing capacity or speed in `facility_types` or `--capacity`.");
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

  static final Column GEOMETRY =
      Column.text("geometry")
          .or("wkt", "geom")
          .emptyMeans("a straight line")
          .help("Its line on the map, as GeoJSON or WKT has it.");

  /** What a row may say of a link, in a network and in a project. */
  static final List<Column> LINK_FIGURES =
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
  static final Column USUAL_SPEED =
      Column.number("free_speed")
          .or("speed")
          .emptyMeans("none")
          .help("In the unit of the links' speeds.");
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
                  .help("Per lane if that of the links is."),
              USUAL_SPEED)
          .oneRowPer(FACILITY_TYPE)
          .help("Optional: the capacity and speed of links that give none.");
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

  private LinkSchema() {}
}

package io.forager.knapsack.internal.format;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.schema.TableSchema.Totals;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.score.AppraisalBuilder;
import java.util.List;

/** The tables of a knapsack and of a selection. Budgets and criteria name further columns. */
public final class Schemas {
  /** A cost is whatever is limited: money, weight or hours. */
  private static final Quantity COSTS = Quantity.ofAnyKind("cost");

  static final Dimension MAIN_COST = COSTS.per(Quantity.PERIOD);

  static final Column ID =
      Column.id("id", "project").or("project", "item", "project id", "item id", "code", "name");
  static final Column VALUE =
      Column.number("value", Quantity.ofAnyKind("value").per(Quantity.PERIOD))
          .or("profit", "score", "benefit", "votes", "utility")
          .required()
          .help("What it is worth. It may be negative, as for a work that others require.");
  static final Column ITEM_COST =
      Column.number("cost", MAIN_COST)
          .or("weight", "price", "size", "total cost")
          .help(
              "The main cost. It is needed unless each budget has a column, or it has a spending"
                  + " profile.");
  static final Column COST =
      Column.number("cost", MAIN_COST)
          .or("initial cost", "capital cost", "investment", "price")
          .required()
          .help(
              "The main cost: a number, or a term. A project with a spending profile needs none.");
  static final Column MAINTENANCE =
      Column.number("maintenance", COSTS.per(Quantity.TIME))
          .or("maintenance cost", "yearly cost", "annual cost", "upkeep")
          .emptyIsDoubted(0)
          .help("A yearly cost, or a term. Its present value is added to the cost.");
  static final Column LIFE =
      Column.number("life", Quantity.TIME)
          .or("lifetime", "years", "service life")
          .emptyMeans("refused beside a maintenance")
          .help("The years of maintenance.");

  static final Column COST_LOW =
      Column.number("cost_low", MAIN_COST)
          .or("low cost", "cost min", "min cost")
          .emptyMeans("its cost")
          .help("The least that it may turn out to cost.");
  static final Column COST_HIGH =
      Column.number("cost_high", MAIN_COST)
          .or("high cost", "cost max", "max cost")
          .emptyMeans("its cost")
          .help("The most that it may turn out to cost.");
  static final Column EARLIEST =
      Column.text("earliest")
          .or("earliest start", "earliest year", "not before")
          .emptyMeans("the first year")
          .help("In a programme, the first year in which it may start.");
  static final Column LATEST =
      Column.text("latest")
          .or("latest start", "latest year")
          .emptyMeans("in time to end")
          .help("In a programme, the last year in which it may start.");
  static final Column START =
      Column.text("start")
          .or("fixed start", "start year", "started")
          .emptyMeans("free")
          .help(
              "In a programme, the year in which it did or must start. It is then always funded.");
  static final Column PROFILED =
      Column.text("project")
          .or("id", "item", "project id", "code", "name")
          .required()
          .help("The project.");
  static final Column PROJECT_YEAR =
      Column.text("year")
          .or("project year", "year of project")
          .required()
          .help("1 for the year in which it starts, 2 for the next, and so on.");
  static final Column SPENDING =
      Column.number("cost", MAIN_COST)
          .or("spend", "spending", "amount")
          .required()
          .help(
              "What it spends then, at the first year's prices; or a share of its cost, such as"
                  + " 40%.");
  static final Column BUDGET_YEAR =
      Column.text("year")
          .or("fiscal year", "financial year")
          .emptyMeans("all years together")
          .help(
              "In a programme, the year whose spending it limits. Otherwise this column names the"
                  + " budget.");
  static final Column BUDGET =
      Column.text("budget").or("name", "id").emptyMeans("`budget`").help("Its name.");
  static final Column CEILING =
      Column.number("max", MAIN_COST)
          .or("ceiling", "limit", "maximum", "amount")
          .emptyMeans("no ceiling")
          .help("The most to spend: an amount, and no share.");
  static final Column FLOOR =
      Column.number("min", MAIN_COST)
          .or("floor", "minimum")
          .emptyMeans("no floor")
          .help("The least to spend.");
  static final Column COUNTED =
      Column.text("column")
          .or("cost column")
          .emptyMeans("by its name")
          .help("The column of the projects that it counts.");
  static final Column WHERE =
      Column.text("where")
          .or("filter")
          .emptyMeans("all projects")
          .help("Keeps the projects with a value in a column, as in `region=North`.");

  static final Column RULE =
      Column.word(
              "rule", "must-fund", "never-fund", "requires", "after", "at-most-one", "exactly-one")
          .or("kind", "type")
          .required()
          .help("The kind of rule.");
  static final Column PROJECT =
      Column.text("project")
          .or("id", "item")
          .required()
          .help("The project that it binds. Each member of a group has a row.");
  static final Column WITH =
      Column.text("with")
          .or("other", "group", "needs")
          .emptyMeans("none")
          .help("The project that is required or comes before, or the name of the group.");

  static final Column CRITERION =
      Column.text("criterion").or("name", "id", "criteria").required().help("Its name.");
  static final Column KIND =
      Column.word("kind", "benefit", "cost", "fuzzy")
          .or("type", "direction")
          .required()
          .help("How it rates a project.");
  static final Column SOURCE =
      Column.text("source")
          .or("column", "file")
          .emptyMeans("its name")
          .help("A column of the projects, or a rule file.");
  static final Column WEIGHT =
      Column.number("weight")
          .or("importance")
          .emptyMeans("all count the same")
          .help("A number, or a term.");
  static final Column MIN =
      Column.number("min")
          .or("minimum")
          .emptyMeans("the least given")
          .help("The bottom of its scale.");
  static final Column MAX =
      Column.number("max")
          .or("maximum")
          .emptyMeans("the greatest given")
          .help("The top of its scale.");
  static final Column OTHER =
      Column.text("other").or("against", "over").required().help("Another criterion.");
  static final Column RATIO =
      Column.number("ratio")
          .or("times", "value")
          .required()
          .help("How many times as important the first is, such as 3 or 1/3.");

  static final Column SCALE =
      Column.word("scale", AppraisalBuilder.SCALES.toArray(String[]::new))
          .required()
          .help("What the term stands for.");
  static final Column TERM = Column.text("term").or("word").required().help("The word.");
  static final Column FROM = Column.number("from").required().help("Where its trapezoid begins.");
  static final Column TOP_FROM =
      Column.number("top_from").or("peak").required().help("Where the top begins.");
  static final Column TOP_TO =
      Column.number("top_to").emptyMeans("a triangle").help("Where the top ends.");
  static final Column TO = Column.number("to").required().help("Where the trapezoid ends.");

  static final Column INTEREST =
      Column.number("interest rate", Quantity.FRACTION.per(Quantity.TIME))
          .absentMeans(0)
          .help("The yearly rate at which maintenance is discounted.");
  static final Column ESCALATION =
      Column.number("cost escalation", Quantity.FRACTION.per(Quantity.TIME))
          .or("escalation", "escalation rate", "inflation", "inflation rate")
          .absentMeans(0)
          .help("In a programme, the yearly rise in prices.");
  static final Column DISCOUNT =
      Column.number("discount rate", Quantity.FRACTION.per(Quantity.TIME))
          .or("discount", "benefit discount", "benefit discount rate")
          .absentMeans(0)
          .help(
              "In a programme, the rate at which a value shrinks for each year that the start is"
                  + " put off.");
  static final Column CARRY_FORWARD =
      Column.flag("carry forward")
          .or("carry over", "carry unspent")
          .emptyMeans("no")
          .help(
              "In a programme, whether a year's unspent money is added to the next year's"
                  + " ceiling.");
  static final Column SCORING =
      Column.word("scoring", "weighted sum", "topsis").help("How ratings become a score.");
  static final Column WEIGHTING =
      Column.word("weighting", "given", "pairwise", "entropy").help("Where the weights come from.");

  static final TableSchema ITEMS =
      TableSchema.of(
              "items",
              ID.help("Its name. Without this column, items are numbered from 1."),
              VALUE,
              ITEM_COST,
              COST_LOW,
              COST_HIGH)
          .or("projects")
          .oneRowPer(ID)
          .help("A row for each item, with the columns that budgets name.");
  static final TableSchema PROJECTS =
      TableSchema.of(
              "projects",
              ID.required().help("Its name."),
              COST,
              MAINTENANCE,
              LIFE,
              COST_LOW,
              COST_HIGH)
          .or("items")
          .oneRowPer(ID)
          .help("A row for each project, with the columns that criteria and budgets name.");
  static final List<Column> WINDOW = List.of(EARLIEST, LATEST, START);
  static final TableSchema PROFILES =
      TableSchema.of("spending_profile", PROFILED, PROJECT_YEAR, SPENDING)
          .or("spending_profiles")
          .orWide(PROJECT_YEAR, SPENDING)
          .oneRowPer(PROFILED, PROJECT_YEAR)
          .help(
              "Makes the problem a programme over years. A project without rows spends all its cost"
                  + " in the year of its start.");
  static final TableSchema YEARLY_BUDGETS =
      budgets(BUDGET, BUDGET_YEAR, CEILING, FLOOR, COUNTED, WHERE);

  /** Without a programme, a year is just a name. */
  static final Column BUDGET_OR_YEAR = BUDGET.or("year");

  static final TableSchema BUDGETS = budgets(BUDGET_OR_YEAR, CEILING, FLOOR, COUNTED, WHERE);
  static final TableSchema RULES =
      TableSchema.of("rules", RULE, PROJECT, WITH)
          .totals(Totals.KEPT)
          .help("Optional: a row for each rule.");
  static final TableSchema CRITERIA =
      TableSchema.of("criteria", CRITERION, KIND, SOURCE, WEIGHT, MIN, MAX)
          .help("A row for each criterion.");
  static final TableSchema COMPARISONS =
      TableSchema.of("comparisons", CRITERION, OTHER, RATIO)
          .totals(Totals.KEPT)
          .repeatsMean("their geometric mean counts")
          .help("For pairwise weights: a row for every pair of criteria.");
  static final TableSchema TERMS =
      TableSchema.of("terms", SCALE, TERM, FROM, TOP_FROM, TOP_TO, TO)
          .totals(Totals.KEPT)
          .help("For weights, costs and ratings in words: a row for each word.");
  static final TableSchema SETTINGS =
      TableSchema.settings(
              "settings", INTEREST, SCORING, WEIGHTING, ESCALATION, DISCOUNT, CARRY_FORWARD)
          .help("Optional.");
  static final TableSchema PROGRAMME_SETTINGS =
      TableSchema.settings("settings", ESCALATION, DISCOUNT, CARRY_FORWARD)
          .help("Optional, and read only in a programme.");

  private Schemas() {}

  /** For {@code forager columns knapsack}. */
  public static Table ofKnapsack() {
    return Catalogue.of(
        List.of(ITEMS.and(WINDOW), YEARLY_BUDGETS, RULES, PROFILES, PROGRAMME_SETTINGS));
  }

  /** For {@code forager columns select}. */
  public static Table ofSelection() {
    return Catalogue.of(
        List.of(
            PROJECTS.and(WINDOW),
            CRITERIA,
            YEARLY_BUDGETS,
            RULES,
            PROFILES,
            SETTINGS,
            TERMS,
            COMPARISONS));
  }

  private static TableSchema budgets(Column... columns) {
    return TableSchema.of("budgets", columns)
        .or("budget")
        .totals(Totals.KEPT)
        .help("Needed without `--budget`. Each row has a max, a min or both.");
  }
}

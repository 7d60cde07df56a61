package io.forager.knapsack.internal.format;

import io.forager.core.internal.schema.Catalogue;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.schema.TableSchema.Totals;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.Table;
import io.forager.knapsack.internal.score.Brief;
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
          .help("The main cost. It is needed unless each budget has a column.");
  static final Column COST =
      Column.number("cost", MAIN_COST)
          .or("initial cost", "capital cost", "investment", "price")
          .required()
          .help("The main cost: a number, or a term.");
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

  static final Column BUDGET =
      Column.text("budget").or("name", "id", "year").emptyMeans("`budget`").help("Its name.");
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
      Column.word("rule", "must-fund", "never-fund", "requires", "at-most-one")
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
          .help("The project that is required, or the name of the group.");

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
      Column.word("scale", Brief.SCALES.toArray(String[]::new))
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
  static final Column SCORING =
      Column.word("scoring", "weighted sum", "topsis").help("How ratings become a score.");
  static final Column WEIGHTING =
      Column.word("weighting", "given", "pairwise", "entropy").help("Where the weights come from.");

  static final TableSchema ITEMS =
      TableSchema.of(
              "items",
              ID.help("Its name. Without this column, items are numbered from 1."),
              VALUE,
              ITEM_COST)
          .or("projects")
          .oneRowPer(ID)
          .help("A row for each item, with the columns that budgets name.");
  static final TableSchema PROJECTS =
      TableSchema.of("projects", ID.required().help("Its name."), COST, MAINTENANCE, LIFE)
          .or("items")
          .oneRowPer(ID)
          .help("A row for each project, with the columns that criteria and budgets name.");
  static final TableSchema BUDGETS =
      TableSchema.of("budgets", BUDGET, CEILING, FLOOR, COUNTED, WHERE)
          .or("budget")
          .totals(Totals.KEPT)
          .help("Needed without `--budget`. Each row has a max, a min or both.");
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
          .help("For weights and costs in words: a row for each word.");
  static final TableSchema SETTINGS =
      TableSchema.settings("settings", INTEREST, SCORING, WEIGHTING).help("Optional.");

  private Schemas() {}

  /** For {@code forager columns knapsack}. */
  public static Table ofKnapsack() {
    return Catalogue.of(List.of(ITEMS, BUDGETS, RULES));
  }

  /** For {@code forager columns select}. */
  public static Table ofSelection() {
    return Catalogue.of(List.of(PROJECTS, CRITERIA, BUDGETS, RULES, SETTINGS, TERMS, COMPARISONS));
  }
}

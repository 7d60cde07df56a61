package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.GEOMETRY;
import static io.forager.networkdesign.internal.format.LinkSchema.LINK_FIGURES;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;

import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Quantity;

/** The table of projects. */
final class ProjectSchema {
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
  static final TableSchema PROJECT_TERMS =
      TableSchema.of(
              "projects",
              PROJECT,
              PROJECT_COST,
              CHANGED_LINK,
              FROM.optional().emptyMeans("refused for a new link"),
              TO.optional().emptyMeans("refused for a new link"),
              MUST_BUILD,
              REQUIRES,
              GROUP,
              GEOMETRY.help("The line of a new link, whose ends place any new node on the map."))
          .help(
              "A row for each link that a project adds or changes. It also takes the columns of"
                  + " `links`, from `capacity` to `speed_ba`.");
  static final TableSchema PROJECTS = PROJECT_TERMS.and(LINK_FIGURES);

  private ProjectSchema() {}
}

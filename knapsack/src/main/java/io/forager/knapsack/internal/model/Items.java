package io.forager.knapsack.internal.model;

import io.forager.knapsack.internal.model.Programme.Years;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a solver chooses among. Without years an item is a project. In a programme it is a project
 * with one of its starts, and each project's items follow each other from the earliest.
 */
public final class Items {
  private final Projects projects;
  private final @Nullable Programme programme;
  private final int[] firstItems;
  private final int[] projectOfItem;

  Items(Projects projects, @Nullable Programme programme) {
    this.projects = projects;
    this.programme = programme;
    firstItems = new int[projects.size() + 1];
    for (int project = 0; project < projects.size(); project++) {
      firstItems[project + 1] =
          firstItems[project] + (programme == null ? 1 : programme.window(project).count());
    }
    projectOfItem = new int[firstItems[projects.size()]];
    for (int project = 0; project < projects.size(); project++) {
      Arrays.fill(projectOfItem, firstItems[project], firstItems[project + 1], project);
    }
  }

  /** The number of items. */
  public int size() {
    return projectOfItem.length;
  }

  /** The projects. */
  public Projects projects() {
    return projects;
  }

  /** Whether these are the items of a programme. */
  public boolean hasYears() {
    return programme != null;
  }

  /** The programme, which there must be. */
  public Programme programme() {
    return Objects.requireNonNull(programme);
  }

  /** An item's project. */
  public int projectOf(int item) {
    return projectOfItem[item];
  }

  /** The id of an item's project. */
  public String id(int item) {
    return projects.ids().get(projectOfItem[item]);
  }

  /** An item's id, with its start in a programme. */
  public String label(int item) {
    return programme == null ? id(item) : id(item) + " (" + start(item) + ")";
  }

  /** A project's items. */
  public int[] of(int project) {
    return IntStream.range(firstItems[project], firstItems[project + 1]).toArray();
  }

  /** The item by which a set funds a project, or -1. */
  public int chosenOf(boolean[] chosen, int project) {
    for (int item = firstItems[project]; item < firstItems[project + 1]; item++) {
      if (chosen[item]) {
        return item;
      }
    }
    return -1;
  }

  /** The item that starts a project in a year, or -1. A project with one start needs no year. */
  public int find(int project, OptionalInt start) {
    if (programme == null) {
      return project;
    }
    Years window = programme.window(project);
    if (start.isEmpty()) {
      return window.count() == 1 ? firstItems[project] : -1;
    }
    int year = start.getAsInt();
    return year < window.first() || year > window.last()
        ? -1
        : firstItems[project] + year - window.first();
  }

  /** Says why {@link #find} finds nothing. */
  public String objection(int project, OptionalInt start) {
    return projects.quoted(project)
        + (start.isEmpty() ? " has no start" : " starts in " + start.getAsInt())
        + "; it can start in "
        + programme().window(project);
  }

  /** The first year of an item of a programme. */
  public int start(int item) {
    int project = projectOfItem[item];
    return programme().window(project).first() + item - firstItems[project];
  }

  /** Its last year. */
  public int end(int item) {
    return start(item) + programme().duration(projectOfItem[item]) - 1;
  }

  /** What it spends in a year of the programme. */
  public BigDecimal spending(int item, int year) {
    return programme().spending(projectOfItem[item], start(item), year);
  }

  /** Each item's share of its project's benefit: all of it, less what a later start loses. */
  public List<BigDecimal> discounted(List<BigDecimal> byProject) {
    return programme == null
        ? byProject
        : IntStream.range(0, size())
            .mapToObj(
                item -> programme().discounted(byProject.get(projectOfItem[item]), start(item)))
            .toList();
  }

  /** Each item's main cost. What a project under way has already spent does not count. */
  List<BigDecimal> costs() {
    return programme == null
        ? projects.costs()
        : IntStream.range(0, size()).mapToObj(this::costOverYears).toList();
  }

  private BigDecimal costOverYears(int item) {
    BigDecimal cost = projects.upkeeps().get(projectOfItem[item]);
    for (int year = Math.max(start(item), programme().years().first()); year <= end(item); year++) {
      cost = cost.add(spending(item, year));
    }
    return cost;
  }
}

package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.knapsack.internal.model.Budget.Counts;
import io.forager.knapsack.internal.model.Budget.Heading;
import io.forager.knapsack.internal.model.Programme.Years;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The budgets, as a builder or reader gathers them. A budget of one year belongs to a fund. */
public final class BudgetsBuilder {
  /** The budget, or the fund, of a problem that names none. */
  public static final String MAIN = "budget";

  private final Ids ids;
  private final Map<String, Account> accounts = new LinkedHashMap<>();

  /**
   * A budget. Without costs of its own it counts the main cost of its members, or of all. One of a
   * year takes what it lacks of these from the account of its fund.
   */
  private static final class Account {
    final Map<Integer, BigDecimal> ownCosts = new TreeMap<>();
    @Nullable Set<Integer> members;
    @Nullable BigDecimal ceiling;
    @Nullable BigDecimal floor;
    @Nullable Integer year;
    String fund = "";

    Account copy() {
      Account copy = new Account();
      copy.ownCosts.putAll(ownCosts);
      copy.members = members;
      copy.ceiling = ceiling;
      copy.floor = floor;
      copy.year = year;
      copy.fund = fund;
      return copy;
    }
  }

  BudgetsBuilder(Ids ids) {
    this.ids = ids;
  }

  BudgetsBuilder(Ids ids, BudgetsBuilder other) {
    this(ids);
    other.accounts.forEach((name, account) -> accounts.put(name, account.copy()));
  }

  /** Gives a budget its place in the order, before anything is known of it. */
  public void add(String budget) {
    account(budget);
  }

  /** The same for a fund's budget of one year. It returns that budget's name. */
  public String add(String fund, int year) {
    String name = nameOf(fund, ProgrammeBuilder.checked(year));
    Account account = account(name);
    account.fund = fund;
    account.year = year;
    return name;
  }

  /** Sets what a project draws on a budget with costs of its own. */
  public void setCost(int project, String budget, BigDecimal cost) {
    account(budget)
        .ownCosts
        .put(project, Amounts.money("the cost of " + ids.get(project) + " in " + budget, cost));
  }

  /** Makes a budget count these projects only. */
  public void setMembers(String budget, Collection<Integer> projects) {
    account(budget).members = Set.copyOf(projects);
  }

  /** Sets the most to spend on a budget. */
  public void setCeiling(String budget, BigDecimal amount) {
    account(budget).ceiling = Amounts.money("the ceiling of " + Words.quote(budget), amount);
  }

  /** Sets the least to spend on a budget. */
  public void setFloor(String budget, BigDecimal amount) {
    account(budget).floor = Amounts.money("the floor of " + Words.quote(budget), amount);
  }

  /** The main budget, or the only one that counts the whole cost of every project. */
  String overall(boolean hasMainCosts) {
    List<String> overall =
        accounts.keySet().stream()
            .filter(name -> account(name).year == null && account(name).members == null)
            .filter(
                name -> account(name).ownCosts.isEmpty() || (accounts.size() == 1 && !hasMainCosts))
            .toList();
    return overall.size() == 1 ? overall.get(0) : MAIN;
  }

  /** What a project draws on all budgets that have costs of their own. */
  public BigDecimal summedCost(int project) {
    return Amounts.sum(
        accounts.values().stream()
            .map(account -> account.ownCosts.getOrDefault(project, BigDecimal.ZERO))
            .toList());
  }

  /** The years from the first budget's to the last's, if there are any; none may lack a ceiling. */
  Optional<Years> years() {
    TreeSet<Integer> named =
        accounts.values().stream()
            .map(account -> account.year)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Years years = new Years(named.first(), named.last());
    if (years.count() > ProgrammeBuilder.MOST_YEARS) {
      throw new InputException(
          "the budgets span the years " + years + "; number all years in one way");
    }
    List<String> funds =
        accounts.values().stream()
            .filter(account -> account.year != null && account.ceiling != null)
            .map(account -> account.fund)
            .distinct()
            .toList();
    for (String fund : funds.isEmpty() ? List.of(MAIN) : funds) {
      for (int year = years.first(); year <= years.last(); year++) {
        Account account = accounts.get(nameOf(fund, year));
        if (account == null || account.ceiling == null) {
          throw new InputException(
              "the year %s has no budget%s, though the programme runs from %s; give it a max, which may be 0"
                  .formatted(year, fund.equals(MAIN) ? "" : " in " + Words.quote(fund), years));
        }
      }
    }
    return Optional.of(years);
  }

  List<Budget> build(
      Items items, List<BigDecimal> mainCosts, boolean hasMainCosts, boolean carriesForward) {
    if (accounts.isEmpty()) {
      throw new InputException(
          "there is no budget; give one with --budget (budget in Java), or in a table budgets");
    }
    List<Budget> budgets = new ArrayList<>();
    Map<String, Budget> lastOfFund = new HashMap<>();
    for (String name : namesInOrder()) {
      Account account = account(name);
      if (account.ceiling == null && account.floor == null) {
        requireFund(name);
        continue;
      }
      Account counting = withItsFund(account);
      boolean own = !counting.ownCosts.isEmpty();
      if (!own && !hasMainCosts && items.size() > 0) {
        throw withoutCosts(name);
      }
      Heading heading =
          new Heading(
              name, account.year, own || account.year != null ? Counts.OUTLAY : Counts.MAIN_COST);
      List<BigDecimal> costs =
          IntStream.range(0, items.size())
              .mapToObj(item -> draw(counting, items, item, mainCosts))
              .toList();
      if (account.ceiling != null) {
        Budget ceiling = Budget.of(heading, true, costs, account.ceiling);
        if (carriesForward && account.year != null) {
          ceiling = ceiling.carryingFrom(lastOfFund.get(account.fund));
          lastOfFund.put(account.fund, ceiling);
        }
        budgets.add(ceiling);
      }
      if (account.floor != null) {
        budgets.add(Budget.of(heading, false, costs, account.floor));
      }
    }
    return budgets;
  }

  /** As they were given, but with the years of each fund together and rising. */
  private List<String> namesInOrder() {
    List<String> owners = accounts.keySet().stream().map(this::owner).distinct().toList();
    return accounts.keySet().stream()
        .sorted(
            Comparator.comparingInt((String name) -> owners.indexOf(owner(name)))
                .thenComparingInt(
                    name -> Objects.requireNonNullElse(account(name).year, Integer.MAX_VALUE)))
        .toList();
  }

  private String owner(String name) {
    return account(name).year == null ? name : account(name).fund;
  }

  private Account withItsFund(Account account) {
    Account fund = account.year == null ? null : accounts.get(account.fund);
    if (fund == null) {
      return account;
    }
    Account merged = account.copy();
    merged.members = account.members == null ? fund.members : account.members;
    if (merged.ownCosts.isEmpty()) {
      merged.ownCosts.putAll(fund.ownCosts);
    }
    return merged;
  }

  private static BigDecimal draw(
      Account account, Items items, int item, List<BigDecimal> mainCosts) {
    int project = items.projectOf(item);
    Integer year = account.year;
    if (account.members != null && !account.members.contains(project)) {
      return BigDecimal.ZERO;
    }
    if (account.ownCosts.isEmpty()) {
      return year == null ? mainCosts.get(item) : items.spending(item, year);
    }
    BigDecimal own = account.ownCosts.getOrDefault(project, BigDecimal.ZERO);
    if (!items.hasYears()) {
      return own;
    }
    Programme programme = items.programme();
    return programme.part(
        own, project, items.start(item), year == null ? programme.years() : new Years(year, year));
  }

  private void requireFund(String name) {
    if (accounts.values().stream()
        .noneMatch(other -> other.year != null && other.fund.equals(name))) {
      throw new InputException(
          "budget "
              + Words.quote(name)
              + " has costs but no amount; give its ceiling or floor, or check its spelling");
    }
  }

  private InputException withoutCosts(String name) {
    return new InputException(
        "no item has a cost in budget "
            + Words.quote(name)
            + (name.equals(MAIN) ? ", the overall one that --budget and --target set" : "")
            + "; give costs, or set one of the budgets "
            + Words.list(accounts.keySet().stream().filter(other -> !other.equals(name)).toList()));
  }

  private static String nameOf(String fund, int year) {
    return fund.equals(MAIN) ? Integer.toString(year) : fund + " " + year;
  }

  private Account account(String budget) {
    return accounts.computeIfAbsent(budget, name -> new Account());
  }
}

package io.forager.knapsack.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.table.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Items, budgets and rules as a builder or reader gathers them. */
public final class Draft {
  /** The budget of a problem that names none. */
  public static final String MAIN_BUDGET = "budget";

  private static final int LARGEST_EXPONENT = 100;

  private final Ids ids;
  private final List<BigDecimal> values = new ArrayList<>();
  private final List<BigDecimal> costs = new ArrayList<>();
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final List<Limit> rules = new ArrayList<>();
  private final Map<String, Set<Integer>> groups = new LinkedHashMap<>();
  private boolean hasMainCosts;
  private Reading reading = Reading.none();

  /** A budget. Without costs of its own it counts the main cost of its members, or of all. */
  private static final class Account {
    final Map<Integer, BigDecimal> ownCosts = new TreeMap<>();
    @Nullable Set<Integer> members;
    @Nullable BigDecimal ceiling;
    @Nullable BigDecimal floor;

    Account copy() {
      Account copy = new Account();
      copy.ownCosts.putAll(ownCosts);
      copy.members = members;
      copy.ceiling = ceiling;
      copy.floor = floor;
      return copy;
    }
  }

  /** An empty draft of things that messages call, say, "project". */
  public Draft(String kind) {
    ids = new Ids(kind);
  }

  /** An independent copy. */
  public Draft(Draft other) {
    ids = other.ids.copy();
    values.addAll(other.values);
    costs.addAll(other.costs);
    rules.addAll(other.rules);
    other.accounts.forEach((name, account) -> accounts.put(name, account.copy()));
    other.groups.forEach((name, members) -> groups.put(name, new TreeSet<>(members)));
    hasMainCosts = other.hasMainCosts;
    reading = other.reading;
  }

  /** A double as the decimal that it prints as. */
  public static BigDecimal decimal(String name, double value) {
    return BigDecimal.valueOf(Require.finite(name, value));
  }

  /** The ids so far. */
  public Ids ids() {
    return ids;
  }

  /** Adds an item, with its main cost if it has one, and returns its index. */
  public int addItem(String id, BigDecimal value, @Nullable BigDecimal cost) {
    BigDecimal checkedValue = moderate("the value of " + id, value);
    BigDecimal checkedCost = cost == null ? BigDecimal.ZERO : money("the cost of " + id, cost);
    int item = ids.add(id);
    values.add(checkedValue);
    costs.add(checkedCost);
    hasMainCosts |= cost != null;
    return item;
  }

  /** Sets what scoring and discounting found for an item. */
  public void appraise(int item, BigDecimal value, BigDecimal cost) {
    values.set(item, value);
    costs.set(item, money("the cost of " + ids.get(item), cost));
  }

  /** Ends the reading of this draft, and keeps its account. */
  public void close(Receipt receipt) {
    if (!receipt.inUnitOf("cost").isEmpty()) {
      receipt.read("costs" + receipt.inUnitOf("cost"));
    }
    reading = receipt.finish();
  }

  /** What was understood of its files. */
  public Reading reading() {
    return reading;
  }

  /** Gives a budget its place in the order, before anything is known of it. */
  public void addBudget(String budget) {
    account(budget);
  }

  /** Sets what an item draws on a budget with costs of its own. */
  public void setCost(int item, String budget, BigDecimal cost) {
    account(budget)
        .ownCosts
        .put(item, money("the cost of " + ids.get(item) + " in " + budget, cost));
  }

  /** Makes a budget count these items only. */
  public void setMembers(String budget, Collection<Integer> items) {
    account(budget).members = Set.copyOf(items);
  }

  /** Sets the most to spend on a budget. */
  public void setCeiling(String budget, BigDecimal amount) {
    account(budget).ceiling = money("the ceiling of " + Words.quote(budget), amount);
  }

  /** Sets the ceiling of the main budget, or of the only one that counts all items' whole cost. */
  public void setMainCeiling(BigDecimal amount) {
    List<String> overall =
        accounts.keySet().stream()
            .filter(
                name ->
                    account(name).members == null
                        && (account(name).ownCosts.isEmpty()
                            || (accounts.size() == 1 && !hasMainCosts)))
            .toList();
    setCeiling(overall.size() == 1 ? overall.get(0) : MAIN_BUDGET, amount);
  }

  /** Sets the least to spend on a budget. */
  public void setFloor(String budget, BigDecimal amount) {
    account(budget).floor = money("the floor of " + Words.quote(budget), amount);
  }

  /** Forces an item in or out. */
  public void force(int item, boolean funded) {
    rules.add(Limit.forcing(item, funded));
  }

  /** Lets an item in only with another. */
  public void addRequirement(int item, int needed) {
    if (item == needed) {
      throw new InputException(
          Words.quote(ids.get(item)) + " requires itself; name another project");
    }
    rules.add(Limit.rule(Limit.Kind.REQUIRES, "", item, needed));
  }

  /** Puts an item in a group of which at most one is funded. */
  public void addToGroup(String group, int item) {
    groups.computeIfAbsent(group, name -> new TreeSet<>()).add(item);
  }

  /** The problem as it stands. */
  public Instance build() {
    if (accounts.isEmpty()) {
      throw new InputException(
          "there is no budget; give one with --budget (budget in Java), or in a table budgets");
    }
    List<Limit> limits = new ArrayList<>();
    accounts.forEach((name, account) -> limits.addAll(limitsOf(name, account)));
    List<BigDecimal> shownCosts = hasMainCosts ? List.copyOf(costs) : summedCosts();
    limits.addAll(rules);
    groups.forEach(
        (name, members) ->
            limits.add(
                Limit.rule(
                    Limit.Kind.AT_MOST_ONE,
                    name,
                    members.stream().mapToInt(item -> item).toArray())));
    return Instance.of(ids.copy(), List.copyOf(values), shownCosts, List.copyOf(limits));
  }

  private List<Limit> limitsOf(String name, Account account) {
    if (account.ceiling == null && account.floor == null) {
      throw new InputException(
          "budget "
              + Words.quote(name)
              + " has costs but no amount; give its ceiling or floor, or check its spelling");
    }
    boolean own = !account.ownCosts.isEmpty();
    if (!own && !hasMainCosts && !values.isEmpty()) {
      throw new InputException(
          "no item has a cost in budget "
              + Words.quote(name)
              + "; give costs, or set one of the budgets "
              + Words.list(
                  accounts.keySet().stream().filter(other -> !other.equals(name)).toList()));
    }
    IntFunction<BigDecimal> cost =
        item -> own ? account.ownCosts.getOrDefault(item, BigDecimal.ZERO) : costs.get(item);
    Set<Integer> members = account.members;
    int[] items =
        IntStream.range(0, values.size())
            .filter(
                item ->
                    (members == null || members.contains(item)) && cost.apply(item).signum() > 0)
            .toArray();
    BigDecimal[] amounts = Arrays.stream(items).mapToObj(cost).toArray(BigDecimal[]::new);
    List<Limit> limits = new ArrayList<>();
    if (account.ceiling != null) {
      limits.add(new Limit(Limit.Kind.CEILING, name, items, amounts, account.ceiling));
    }
    if (account.floor != null) {
      limits.add(new Limit(Limit.Kind.FLOOR, name, items, amounts, account.floor));
    }
    return limits;
  }

  private List<BigDecimal> summedCosts() {
    List<BigDecimal> sums = new ArrayList<>(costs);
    accounts
        .values()
        .forEach(
            account ->
                account.ownCosts.forEach((item, cost) -> sums.set(item, sums.get(item).add(cost))));
    return List.copyOf(sums);
  }

  private Account account(String budget) {
    return accounts.computeIfAbsent(budget, name -> new Account());
  }

  private static BigDecimal money(String name, BigDecimal amount) {
    if (amount.signum() < 0) {
      throw new InputException(name + " is " + amount + "; give a number, 0 or more");
    }
    return moderate(name, amount);
  }

  /** Exact sums take time and memory that grow with the spread of the exponents. */
  private static BigDecimal moderate(String name, BigDecimal number) {
    if (number.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT) {
      throw new InputException(
          name + " is " + number + "; give 0, or a size between 1e-100 and 1e99");
    }
    return number;
  }
}

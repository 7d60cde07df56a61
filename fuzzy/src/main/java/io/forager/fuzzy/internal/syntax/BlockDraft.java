package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.BlockModel;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.RuleChoice;
import io.forager.fuzzy.internal.model.RuleModel;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule block as far as it has been read or built. */
public final class BlockDraft {
  private final Token name;
  private final Interpretation interpretation;
  private final List<Cursor> ruleTexts = new ArrayList<>();
  private final List<Function<Scope, Optional<RuleModel>>> rules = new ArrayList<>();
  private @Nullable TNorm and;
  private @Nullable SNorm or;
  private boolean isOrLast;
  private TNorm activation = TNorm.MIN;
  private @Nullable SNorm accumulation;
  private RuleChoice choice = RuleChoice.ALL;
  private boolean isEnabled = true;

  BlockDraft(Token name, Interpretation interpretation) {
    this.interpretation = interpretation;
    this.name = name;
  }

  public void and(TNorm operator) {
    and = operator;
    isOrLast = false;
  }

  public void or(Token place, SNorm operator) {
    if (operator == SNorm.NSUM) {
      throw place.error(
          "NSUM needs a whole output to find its peak, so it cannot join conditions; use BSUM");
    }
    or = operator;
    isOrLast = true;
  }

  public void choice(RuleChoice chosen) {
    choice = chosen;
  }

  public void activation(TNorm operator) {
    activation = operator;
  }

  public void accumulation(SNorm operator) {
    accumulation = operator;
  }

  public void enable(boolean enabled) {
    isEnabled = enabled;
  }

  /** Adds a rule, which is worked out once all terms are defined. */
  public void rule(Function<Scope, Optional<RuleModel>> rule) {
    rules.add(rule);
  }

  public void rule(String ruleName, Cursor text) {
    ruleTexts.add(text);
    rules.add(scope -> RuleParser.parse(ruleName, text, scope));
  }

  /** The name of the next rule, where rules are only counted. */
  public String nextNumber() {
    return String.valueOf(rules.size() + 1);
  }

  Token name() {
    return name;
  }

  @Nullable SNorm statedAccumulation() {
    return accumulation;
  }

  List<RuleParser.PlainUse> plainUses() {
    return ruleTexts.stream().flatMap(text -> RuleParser.plainUses(text).stream()).toList();
  }

  BlockModel build(Scope scope) {
    TNorm conjunction = and != null ? and : or != null ? or.partner() : TNorm.MIN;
    SNorm disjunction = or != null ? or : conjunction.partner();
    if (disjunction != conjunction.partner()
        && conjunction != disjunction.partner()
        && interpretation.followsJFuzzyLogic(
            name,
            "AND and OR are no pair here; both hold, but jFuzzyLogic lets the later one set"
                + " both")) {
      conjunction = isOrLast ? disjunction.partner() : conjunction;
      disjunction = conjunction.partner();
    }
    List<RuleModel> parsed =
        rules.stream()
            .map(rule -> rule.apply(scope))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .map(rule -> interpretation.is(Convention.FUZZYLITE) ? rule.withHedgesCarried() : rule)
            .toList();
    return new BlockModel(
        name.text(), conjunction, disjunction, activation, choice, isEnabled ? parsed : List.of());
  }
}

package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.BlockModel;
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
  private final List<Function<Scope, Optional<RuleModel>>> rules = new ArrayList<>();
  private @Nullable TNorm and;
  private @Nullable SNorm or;
  private TNorm activation = TNorm.MIN;
  private @Nullable SNorm accumulation;
  private boolean isEnabled = true;

  BlockDraft(Token name) {
    this.name = name;
  }

  public void and(TNorm operator) {
    and = operator;
  }

  public void or(Token place, SNorm operator) {
    if (operator.isUnbounded()) {
      throw place.error(operator + " can pass 1, so it cannot join conditions; use BSUM");
    }
    or = operator;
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
    rules.add(scope -> Optional.of(RuleParser.parse(ruleName, text, scope)));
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

  BlockModel build(Scope scope) {
    TNorm conjunction = and != null ? and : or != null ? or.partner() : TNorm.MIN;
    List<RuleModel> parsed = rules.stream().flatMap(rule -> rule.apply(scope).stream()).toList();
    return new BlockModel(
        name.text(),
        conjunction,
        or != null ? or : conjunction.partner(),
        activation,
        isEnabled ? parsed : List.of());
  }
}

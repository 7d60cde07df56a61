package io.forager.fuzzy.internal.syntax;

import io.forager.fuzzy.internal.model.Convention;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The dialect in which one text is read, decided before its first word, and the doubts it raises.
 */
public final class Interpretation {
  private final Convention convention;
  private final boolean isStated;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> differences = new HashSet<>();

  /** A stated dialect comes from the user or the text, so other readings need no warning. */
  public Interpretation(Convention convention, boolean isStated) {
    this.convention = convention;
    this.isStated = isStated;
  }

  public boolean is(Convention other) {
    return convention == other;
  }

  public boolean isStated() {
    return isStated;
  }

  public void warn(Token place, String doubt) {
    warnings.add(place.say(doubt));
  }

  /** Warns of the first place with this doubt. */
  public void warnOnce(Token place, String doubt) {
    if (differences.add(doubt)) {
      warn(place, doubt);
    }
  }

  /**
   * Whether to do as jFuzzyLogic does, at a place where it departs from the standard. A text that
   * may have been written for it gets a warning.
   */
  public boolean followsJFuzzyLogic(Token place, String difference) {
    if (convention == Convention.IEC && !isStated) {
      warnOnce(place, difference + "; the dialect jfuzzylogic gives its reading, and iec this one");
    }
    return convention == Convention.JFUZZYLOGIC;
  }

  /** Warns of a place where no dialect gives jFuzzyLogic's number. */
  public void departsFromJFuzzyLogic(Token place, String difference) {
    if (convention == Convention.JFUZZYLOGIC || (convention == Convention.IEC && !isStated)) {
      warnOnce(place, difference);
    }
  }

  Convention convention() {
    return convention;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}

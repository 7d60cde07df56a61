package io.forager.fuzzy.internal.model;

/**
 * Which of a block's rules with a degree above 0 take effect: fuzzylite's activation methods.
 *
 * @param count how many at most
 * @param comparison how a degree must compare with the threshold, such as {@code >=}
 */
public record RuleChoice(Kind kind, int count, String comparison, double threshold) {
  public static final RuleChoice ALL = new RuleChoice(Kind.GENERAL, Integer.MAX_VALUE, ">=", 0);

  /** The methods, by fuzzylite's names. */
  public enum Kind {
    GENERAL,
    FIRST,
    LAST,
    HIGHEST,
    LOWEST,
    PROPORTIONAL,
    THRESHOLD
  }

  /** Changes the degrees of the first so many listed rules: to 0 for those that are not chosen. */
  public void apply(int[] rules, int size, double[] degrees) {
    double sum = 0;
    int left = 0;
    for (int i = 0; i < size; i++) {
      degrees[rules[i]] = admits(degrees[rules[i]]) ? degrees[rules[i]] : 0;
      sum += degrees[rules[i]];
      left += degrees[rules[i]] == 0 ? 0 : 1;
    }
    for (; left > count; left--) {
      degrees[leastWanted(rules, size, degrees)] = 0;
    }
    for (int i = 0; i < size && kind == Kind.PROPORTIONAL; i++) {
      degrees[rules[i]] /= sum;
    }
  }

  /** Of equal degrees, the later rule goes first. */
  private int leastWanted(int[] rules, int size, double[] degrees) {
    int least = -1;
    for (int i = 0; i < size; i++) {
      double degree = degrees[rules[i]];
      boolean isLessWanted =
          least < 0
              || switch (kind) {
                case LAST -> false;
                case HIGHEST -> degree <= degrees[least];
                case LOWEST -> degree >= degrees[least];
                default -> true;
              };
      least = degree != 0 && isLessWanted ? rules[i] : least;
    }
    return least;
  }

  private boolean admits(double degree) {
    boolean isEqual = Math.abs(degree - threshold) < Samples.FUZZYLITE_TOLERANCE;
    return switch (comparison) {
      case "==" -> isEqual;
      case "!=" -> !isEqual;
      case "<" -> !isEqual && degree < threshold;
      case "<=" -> isEqual || degree < threshold;
      case ">" -> !isEqual && degree > threshold;
      default -> isEqual || degree > threshold;
    };
  }
}

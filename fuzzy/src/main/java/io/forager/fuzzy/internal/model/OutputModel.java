package io.forager.fuzzy.internal.model;

/**
 * An output and how it gets its value.
 *
 * @param fallback the value when no rule gives one
 * @param keepsPrevious whether an earlier value goes before the fallback
 * @param resolution the number of samples that an FLL file states
 */
public record OutputModel(
    VariableModel variable,
    Method method,
    SNorm accumulation,
    double fallback,
    boolean keepsPrevious,
    int resolution) {
  /** The resolution where none is stated. */
  public static final int USUAL_RESOLUTION = 100;

  /** The same with other terms. */
  public OutputModel with(VariableModel other) {
    return new OutputModel(other, method, accumulation, fallback, keepsPrevious, resolution);
  }

  /** Whether its terms are separate values, and not shapes. */
  public boolean isCrisp() {
    return variable.terms().stream().allMatch(term -> term.profile().isCrisp());
  }
}

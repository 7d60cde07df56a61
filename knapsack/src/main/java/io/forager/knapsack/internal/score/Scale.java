package io.forager.knapsack.internal.score;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.FuzzySystem;
import io.forager.fuzzy.Sampling;
import io.forager.fuzzy.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The words that may stand for one kind of number, each a trapezoid. Immutable. */
public record Scale(String name, Map<String, List<Double>> terms) {
  private static final Map<String, String> SHORT_FORMS =
      Map.of("verylow", "vl", "low", "l", "medium", "m", "high", "h", "veryhigh", "vh");

  /** A scale without words. */
  public static Scale empty(String name) {
    return new Scale(name, Map.of());
  }

  /** The five levels from 0 to 1 of Nosoohi and Shetab-Boushehri. */
  static Scale fiveLevels(String name) {
    return empty(name)
        .with("VL", 0, 0, 0.1, 0.2)
        .with("L", 0.1, 0.25, 0.25, 0.4)
        .with("M", 0.35, 0.5, 0.5, 0.65)
        .with("H", 0.6, 0.75, 0.75, 0.9)
        .with("VH", 0.8, 0.9, 1, 1);
  }

  Scale with(String term, double from, double topFrom, double topTo, double to) {
    if (!(0 <= from && from <= topFrom && topFrom <= topTo && topTo <= to && Double.isFinite(to))) {
      throw new InputException(
          name
              + " term "
              + Words.quote(term)
              + " has the corners "
              + List.of(from, topFrom, topTo, to)
              + "; give numbers, 0 or more, that never fall");
    }
    if (find(term).isPresent()) {
      throw new InputException(name + " term " + Words.quote(term) + " is there twice; keep one");
    }
    Map<String, List<Double>> more = new LinkedHashMap<>(terms);
    more.put(term, List.of(from, topFrom, topTo, to));
    return new Scale(name, Collections.unmodifiableMap(more));
  }

  /** A word as this scale spells it: any case will do, and "very high" for VH. */
  public Optional<String> find(String word) {
    String wanted = key(word);
    return terms.keySet().stream().filter(term -> key(term).equals(wanted)).findFirst();
  }

  /** What to do about a word that this scale lacks. */
  public String cure(String word) {
    return terms.isEmpty()
        ? "give a number, or define the " + name + " terms"
        : "give a number or a " + name + " term: " + Words.suggest(word, terms.keySet());
  }

  /** The centroid of a word. */
  public double centroid(String word, Sampling sampling) {
    String term =
        find(word)
            .orElseThrow(
                () ->
                    new InputException(
                        name + " " + Words.quote(word) + " is unknown; " + cure(word)));
    List<Double> corners = Objects.requireNonNull(terms.get(term));
    if (corners.get(0).equals(corners.get(3))) {
      return corners.get(0);
    }
    var span =
        terms.values().stream()
            .flatMap(List::stream)
            .mapToDouble(corner -> corner)
            .summaryStatistics();
    Term shape = Term.trapezoid(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
    return FuzzySystem.builder("scale")
        .input("word", input -> input.term("it", shape))
        .output("number", output -> output.range(span.getMin(), span.getMax()).term("it", shape))
        .rules("same", rules -> rules.rule("IF word IS it THEN number IS it"))
        .build()
        .output("number")
        .centroid("it", sampling);
  }

  static String key(String word) {
    String key = word.toLowerCase(Locale.ROOT).replaceAll("[\\s_]|(?<=\\p{L})-(?=\\p{L})", "");
    return SHORT_FORMS.getOrDefault(key, key);
  }
}

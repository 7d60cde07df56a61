package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.Samples;
import io.forager.fuzzy.internal.syntax.BlockDraft;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the FuzzyLite Language. */
final class FllReader {
  private static final List<String> INPUT_KEYS =
      List.of("description", "enabled", "range", "lock-range", "term");
  private static final List<String> OUTPUT_KEYS =
      Stream.concat(
              INPUT_KEYS.stream(),
              Stream.of("aggregation", "defuzzifier", "default", "lock-previous"))
          .toList();
  private static final List<String> BLOCK_KEYS =
      List.of(
          "description",
          "enabled",
          "conjunction",
          "disjunction",
          "implication",
          "activation",
          "rule");
  private static final List<String> SECTIONS =
      List.of("Engine", "InputVariable", "OutputVariable", "RuleBlock", "description");

  private FllReader() {}

  static Model read(TextFile file, Interpretation reading) {
    Draft draft = new Draft(reading);
    String name = "";
    boolean hasOutput = false;
    Consumer<Entry> section =
        entry -> {
          throw entry.key().unknown("a section", SECTIONS);
        };
    List<String> lines = file.lines();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split("#", -1)[0];
      if (line.isBlank()) {
        continue;
      }
      Entry entry = Entry.of(file, i + 1, line, ':');
      switch (entry.key().upper()) {
        case "ENGINE" -> name = entry.rawValue().text();
        case "INPUTVARIABLE", "OUTPUTVARIABLE" -> {
          VariableDraft variable = draft.declare(entry.rawValue(), entry.key().is("InputVariable"));
          hasOutput |= !variable.isInput();
          section = next -> variableEntry(variable, next, reading);
        }
        case "RULEBLOCK" -> {
          BlockDraft block = draft.block(entry.rawValue());
          section = next -> blockEntry(block, next, reading);
        }
        case "DESCRIPTION" -> {}
        default -> section.accept(entry);
      }
    }
    if (!hasOutput) {
      throw file.error(
          "there is no OutputVariable; add one, or see whether the file was cut short");
    }
    return draft.build(name);
  }

  private static void variableEntry(VariableDraft variable, Entry entry, Interpretation reading) {
    switch (entry.key().upper()) {
      case "ENABLED" -> entry.enable(variable, reading);
      case "RANGE" -> entry.range(variable);
      case "LOCK-RANGE" -> variable.lockRange(entry.flag());
      case "TERM" -> {
        Cursor value = entry.value();
        Token name = value.name("the name of a term");
        if (variable.hasTerm(name.text())) {
          reading.warn(
              name,
              Words.quote(name.text())
                  + " is already a term of "
                  + variable.name().text()
                  + ", and rules mean the first; give each its own name");
        } else {
          variable.term(name, scope -> new TermParser(value, scope).term());
        }
      }
      default -> outputEntry(variable, entry, reading);
    }
  }

  private static void outputEntry(VariableDraft variable, Entry entry, Interpretation reading) {
    if (variable.isInput()) {
      throw entry.key().unknown("a key of an input", INPUT_KEYS);
    }
    switch (entry.key().upper()) {
      case "AGGREGATION", "ACCUMULATION" ->
          variable.accumulation(
              isNone(entry)
                  ? SNorm.SUM
                  : entry.read(value -> Vocabulary.disjunction(value, reading)));
      case "DEFUZZIFIER" -> defuzzifier(variable, entry);
      case "DEFAULT" -> variable.fallback(entry.read(Cursor::number));
      case "LOCK-PREVIOUS", "LOCK-VALID" -> variable.keepPrevious(entry.flag());
      default -> throw entry.key().unknown("a key of an output", OUTPUT_KEYS);
    }
  }

  private static void defuzzifier(VariableDraft variable, Entry entry) {
    if (isNone(entry)) {
      return;
    }
    Cursor value = entry.value();
    Method method = Vocabulary.METHODS.read(value);
    variable.method(method);
    variable.weighRulesSeparately();
    if (method.isWeighted() && !value.atEnd()) {
      value.keyword("Automatic", "TakagiSugeno", "Tsukamoto");
    } else if (!value.atEnd()) {
      Token place = value.peek();
      double resolution = value.number();
      if (!(resolution >= 1 && resolution <= Samples.MOST) || resolution % 1 != 0) {
        throw place.error(
            "the resolution is "
                + Words.number(resolution)
                + "; give a whole number from 1 to "
                + Samples.MOST);
      }
      variable.resolution((int) resolution);
    }
    value.expectEnd("the end of the line");
  }

  private static void blockEntry(BlockDraft block, Entry entry, Interpretation reading) {
    if (isNone(entry) && BLOCK_KEYS.contains(entry.key().text())) {
      return;
    }
    switch (entry.key().upper()) {
      case "ENABLED" -> block.enable(entry.flag());
      case "CONJUNCTION" -> block.and(entry.read(Vocabulary.AND::read));
      case "DISJUNCTION" ->
          block.or(entry.rawValue(), entry.read(value -> Vocabulary.disjunction(value, reading)));
      case "IMPLICATION" -> block.activation(entry.read(Vocabulary.AND::read));
      case "ACTIVATION" -> {
        if (RuleChoices.startsOne(entry.value().peek())) {
          block.choice(entry.read(RuleChoices::read));
        } else {
          // Before version 6, this key named the implication.
          block.activation(entry.read(Vocabulary.AND::read));
        }
      }
      case "RULE" -> block.rule(block.nextNumber(), entry.value());
      default -> throw entry.key().unknown("a key of a rule block", BLOCK_KEYS);
    }
  }

  private static boolean isNone(Entry entry) {
    return entry.rawValue().text().equalsIgnoreCase("none");
  }
}

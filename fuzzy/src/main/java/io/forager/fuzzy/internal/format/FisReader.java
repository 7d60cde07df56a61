package io.forager.fuzzy.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.TextFile;
import io.forager.fuzzy.internal.model.Convention;
import io.forager.fuzzy.internal.model.Method;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.syntax.BlockDraft;
import io.forager.fuzzy.internal.syntax.Cursor;
import io.forager.fuzzy.internal.syntax.Draft;
import io.forager.fuzzy.internal.syntax.Interpretation;
import io.forager.fuzzy.internal.syntax.Lexer;
import io.forager.fuzzy.internal.syntax.Token;
import io.forager.fuzzy.internal.syntax.VariableDraft;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads MATLAB's FIS format, also as Octave and fuzzylite write it. */
final class FisReader {
  private static final Pattern SECTION =
      Pattern.compile("\\[(SYSTEM|RULES|(?:INPUT|OUTPUT)[0-9]{1,6})]");
  private static final Pattern QUOTED_TERM = Pattern.compile("'(.*?)'(?=[ \\t]*:)");

  private static final List<String> SYSTEM_KEYS =
      List.of(
          "Name",
          "Type",
          "Version",
          "NumInputs",
          "NumOutputs",
          "NumRules",
          "AndMethod",
          "OrMethod",
          "ImpMethod",
          "AggMethod",
          "DefuzzMethod",
          "DisableStructuralChecks");
  private static final List<String> VARIABLE_KEYS =
      List.of("Name", "Range", "NumMFs", "Enabled", "Default", "LockPrevious", "LockRange");

  private final TextFile file;
  private final Interpretation reading;
  private final Draft draft;
  private final Set<String> variableNames = new HashSet<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final List<Cursor> rules = new ArrayList<>();

  private record Section(Token title, Map<String, Entry> entries) {
    Optional<Entry> find(String key) {
      return Optional.ofNullable(entries.get(key.toUpperCase(Locale.ROOT)));
    }

    Entry get(String key) {
      return find(key).orElseThrow(() -> title.error(title.text() + " has no " + key + "; add it"));
    }

    Token name() {
      Token written = get("Name").rawValue();
      return nameAt(written, written.text().replaceFirst("^(['\"])(.*)\\1$", "$2"));
    }

    /** A count that disagrees with what is there is the sign of a file cut short. */
    void requireCount(String key, long found) {
      Entry entry = get(key);
      if (entry.read(Cursor::number) != found) {
        throw entry
            .rawValue()
            .error(
                key
                    + " is "
                    + entry.rawValue().text()
                    + " but the file has "
                    + found
                    + "; correct it, or see whether the file was cut short");
      }
    }
  }

  private FisReader(TextFile file, Interpretation reading) {
    this.reading = reading;
    draft = new Draft(reading);
    this.file = file;
  }

  static Model read(TextFile file, Interpretation reading) {
    FisReader reader = new FisReader(file, reading);
    reader.split();
    return reader.model();
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%");
  }

  private void split() {
    List<String> lines = file.lines();
    Section section = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || isComment(line)) {
        continue;
      }
      if (section == null || line.startsWith("[")) {
        section = open(new Token(Token.Kind.WORD, line, file.name(), i + 1, 1));
      } else if (section.title().is("[Rules]")) {
        rules.add(Lexer.scan(file.name(), lines.get(i), i + 1, 1));
      } else {
        add(section, Entry.of(file, i + 1, lines.get(i), '='));
      }
    }
  }

  private Section open(Token title) {
    if (!SECTION.matcher(title.upper()).matches()) {
      throw title.unknown("a section", List.of("[System]", "[Input1]", "[Output1]", "[Rules]"));
    }
    Section section = new Section(title, new LinkedHashMap<>());
    if (sections.put(title.upper(), section) != null) {
      throw title.error(title.text() + " comes twice; keep one");
    }
    return section;
  }

  private static void add(Section section, Entry entry) {
    boolean isSystem = section.title().is("[System]");
    List<String> keys = isSystem ? SYSTEM_KEYS : VARIABLE_KEYS;
    if (keys.stream().noneMatch(entry.key()::is)
        && (isSystem || !entry.key().upper().matches("MF[0-9]+"))) {
      throw entry.key().unknown("a key of " + section.title().text(), keys);
    }
    if (section.entries().put(entry.key().upper(), entry) != null) {
      throw entry.key().error(entry.key().text() + " comes twice; keep one");
    }
  }

  private Section section(String title) {
    Section section = sections.get(title.toUpperCase(Locale.ROOT));
    if (section == null) {
      throw file.error("there is no section " + title + "; add it");
    }
    return section;
  }

  private Model model() {
    Section system = section("[System]");
    int inputs = variables(system, "Input");
    int outputs = variables(system, "Output");
    system.requireCount("NumRules", rules.size());
    BlockDraft block = draft.block(Token.named(file.name(), "rules"));
    system.find("AndMethod").ifPresent(entry -> block.and(entry.read(Vocabulary.AND::read)));
    system
        .find("OrMethod")
        .ifPresent(
            entry ->
                block.or(
                    entry.rawValue(), entry.read(value -> Vocabulary.disjunction(value, reading))));
    system.find("ImpMethod").ifPresent(entry -> block.activation(entry.read(Vocabulary.AND::read)));
    FisRules parser = new FisRules(inputs, outputs, reading);
    for (Cursor rule : rules) {
      String number = block.nextNumber();
      block.rule(scope -> parser.parse(number, rule.copy(), scope));
    }
    return draft.build(system.name().text());
  }

  private int variables(Section system, String kind) {
    int count =
        (int)
            sections.keySet().stream()
                .filter(title -> title.startsWith("[" + kind.toUpperCase(Locale.ROOT)))
                .count();
    system.requireCount("Num" + kind + "s", count);
    for (int number = 1; number <= count; number++) {
      Section section = section("[" + kind + number + "]");
      Token name =
          unique(section.name(), kind.toLowerCase(Locale.ROOT) + number, variableNames::contains);
      variableNames.add(name.text());
      VariableDraft variable = draft.declare(name, kind.equals("Input"));
      section.get("Range").range(variable);
      section.find("Enabled").ifPresent(entry -> entry.enable(variable, reading));
      section.find("LockRange").ifPresent(entry -> variable.lockRange(entry.flag()));
      terms(section, variable);
      if (!variable.isInput()) {
        describeOutput(system, section, variable);
      }
    }
    return count;
  }

  private void describeOutput(Section system, Section section, VariableDraft output) {
    output.method(method(system.get("DefuzzMethod").read(Vocabulary.METHODS::read), output));
    output.accumulation(
        system.get("AggMethod").read(value -> Vocabulary.disjunction(value, reading)));
    if (!reading.is(Convention.OCTAVE)) {
      output.weighRulesSeparately();
    }
    section.find("Default").ifPresent(entry -> output.fallback(entry.read(Cursor::number)));
    section.find("LockPrevious").ifPresent(entry -> output.keepPrevious(entry.flag()));
  }

  /** MATLAB compares maxima by magnitude, which matters only where the range goes below 0. */
  private Method method(Method written, VariableDraft output) {
    if (!reading.is(Convention.MATLAB) || !output.mayBeNegative()) {
      return written;
    }
    return switch (written) {
      case LEFTMOST_MAXIMUM -> Method.SMALLEST_MAXIMUM;
      case RIGHTMOST_MAXIMUM -> Method.LARGEST_MAXIMUM;
      default -> written;
    };
  }

  private void terms(Section section, VariableDraft variable) {
    long count = section.entries().keySet().stream().filter(key -> key.startsWith("MF")).count();
    section.requireCount("NumMFs", count);
    for (int number = 1; number <= count; number++) {
      Entry entry = section.get("MF" + number);
      // A name may hold an apostrophe, which MATLAB does not escape.
      Matcher quoted = QUOTED_TERM.matcher(entry.rawValue().text());
      boolean isQuoted = quoted.lookingAt();
      Cursor value = entry.valueFrom(isQuoted ? quoted.end() : 0);
      Token name =
          isQuoted ? nameAt(entry.rawValue(), quoted.group(1)) : value.name("the name of a term");
      value.expect(":");
      Token kind = value.name("a kind of term");
      value.expect(",");
      value.expect("[");
      Cursor parameters = value.until(token -> token.is("]"));
      value.expect("]");
      value.expectEnd("the end of the line");
      variable.term(
          unique(name, "mf" + number, variable::hasTerm),
          scope -> new TermParser(parameters, scope).ofKind(kind));
    }
  }

  /**
   * Rules name things by number, so a blank or repeated name leaves no doubt about their meaning.
   */
  private Token unique(Token name, String standIn, Predicate<String> isTaken) {
    String stem = name.text().isBlank() ? standIn : name.text().replace('"', '\'');
    String free = stem;
    for (int copy = 2; isTaken.test(free); copy++) {
      free = stem + "_" + copy;
    }
    if (!free.equals(name.text())) {
      reading.warn(
          name,
          "the name "
              + Words.quote(name.text())
              + " is blank, taken or has double quotes, so it is called "
              + free);
    }
    return nameAt(name, free);
  }

  private static Token nameAt(Token place, String name) {
    return new Token(Token.Kind.QUOTED, name, place.source(), place.line(), place.column());
  }
}

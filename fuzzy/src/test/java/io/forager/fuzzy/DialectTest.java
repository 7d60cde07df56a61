package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where the tools differ. The numbers are their own: jFuzzyLogic's, jfuzzylite 6.0.1's and
 * Octave's.
 */
class DialectTest {
  private static final String FCL =
      """
      FUNCTION_BLOCK fb
      VAR_INPUT a : REAL; b : REAL; END_VAR
      VAR_OUTPUT y : REAL; END_VAR
      FUZZIFY a TERM lo := (0,1) (10,0); TERM hi := (0,0) (10,1); END_FUZZIFY
      FUZZIFY b TERM lo := (0,1) (10,0); TERM hi := (0,0) (10,1); END_FUZZIFY
      DEFUZZIFY y TERM s := 0; TERM l := 1; METHOD : COGS; DEFAULT := -1; END_DEFUZZIFY
      RULEBLOCK r AND : MIN; ACT : MIN; ACCU : MAX;
      RULE 1 : IF a IS lo THEN y IS s;
      RULE 2 : IF b IS hi THEN y IS l;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  private static final String SHAPES =
      FCL.replace(
          "s := 0; TERM l := 1; METHOD : COGS",
          "s := (0,0) (2,1) (6,0); TERM l := (4,0) (8,1) (10,0); METHOD : COG");

  private static final String FLL =
      """
      Engine: t
      InputVariable: a
        enabled: true
        range: 0 10
        term: lo Ramp 10 0
        term: hi Ramp 0 10
        term: mid Triangle 0 5 10
      OutputVariable: y
        range: 0 10
        defuzzifier: WeightedSum
        default: -1
        term: s Constant 1
        term: l Constant 100
        term: m Constant 10000
      RuleBlock: r
        disjunction: Maximum
        activation: General
        rule: if a is lo then y is s
        rule: if a is hi then y is l
        rule: if a is mid then y is m
      """;

  private static final String FIS =
      """
      [System]
      Name='t'
      Type='mamdani'
      NumInputs=1
      NumOutputs=1
      NumRules=2
      AggMethod='max'
      DefuzzMethod='centroid'
      [Input1]
      Name='a'
      Range=[0 10]
      NumMFs=2
      MF1='lo':'trimf',[-10 0 10]
      MF2='hi':'trimf',[0 10 20]
      [Output1]
      Name='y'
      Range=[-10 10]
      NumMFs=2
      MF1='s':'trapmf',[-10 -8 -2 2]
      MF2='l':'trimf',[-2 6 10]
      [Rules]
      1, 1 (1) : 1
      2, 2 (1) : 1
      """;

  private static double value(FuzzySystem system, double... inputs) {
    double value = SharedSystems.outputs(system, inputs)[0];
    FuzzySystem copy = FuzzyFiles.parse(FuzzyFiles.toFcl(system)).withSampling(system.sampling());
    assertThat(SharedSystems.outputs(copy, inputs)[0])
        .as("written and read back")
        .isCloseTo(value, within(1e-12));
    return value;
  }

  private static FuzzySystem changed(String text, String from, String to) {
    assertThat(text).contains(from);
    return FuzzyFiles.parse(text.replace(from, to));
  }

  private static FuzzySystem formula(String formula) {
    return changed(FCL, "s := 0; TERM l := 1", "s := " + formula + "; TERM l := FUNCTION b");
  }

  @ParameterizedTest
  @CsvSource({
    "2 * a % 3, 1, 4",
    "a ^ 2 ^ 3, 390625, 15625",
    "-2 ^ 2, -4, 4",
    "a % 3 ^ 2, 5, 4",
    "12 / a % 3, 2.4, 6",
    "a ^ 2 % 3, 1, 1",
    "2 ^ -1, 0.5, 0.5",
    "1 - a ^ 2, -24, -24"
  })
  void aFormulaHasTheUsualPrecedenceOrJFuzzyLogics(String formula, double usual, double theirs) {
    FuzzySystem system = formula("FUNCTION " + formula);
    assertThat(value(system, 5, 0)).isEqualTo(usual);
    assertThat(value(system.withSampling(Sampling.jFuzzyLogic()), 5, 0)).isEqualTo(theirs);
    assertThat(system.warnings()).hasSize(usual == theirs ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({"-a, -5", "a-2, 3", "abs(-a), 5"})
  void aSignThatJFuzzyLogicLosesCountsWithAWarning(String formula, double right) {
    FuzzySystem system = formula("FUNCTION " + formula).withSampling(Sampling.jFuzzyLogic());
    assertThat(value(system, 5, 0)).isEqualTo(right);
    assertThat(system.warnings()).singleElement().asString().contains("jFuzzyLogic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false|a TERM lo := (0,1) (10,0)|a TERM lo := (0,0) (3,0) (3,1) (10,1)|1",
        "false|IF a IS lo THEN|IF a IS lo OR b IS lo AND b IS lo THEN|0.8",
        "false|THEN y IS l|THEN y IS NOT l|0.533333",
        "false|THEN y IS l|THEN y IS l WITH 2|0.588235",
        "false|THEN y IS l|THEN y IS l WITH -0.5|0",
        "false|ACCU : MAX;|ACCU : SUM; RULE 3 : IF a IS hi THEN y IS l WITH -1;|0.416667",
        "true|THEN y IS l|THEN y IS NOT l|5.076866",
        "true|THEN y IS l|THEN y IS l WITH 2|5.137956",
        "true|ACCU : MAX;|ACCU : NSUM; RULE 3 : IF a IS lo THEN y IS l;|5.519502",
        "true|END_RULEBLOCK|END_RULEBLOCK RULEBLOCK r ACCU : MAX; RULE 3 : IF a IS lo THEN y IS l;"
            + " END_RULEBLOCK|7.287179",
        "true|END_RULEBLOCK|END_RULEBLOCK RULEBLOCK q ACCU : SUM; RULE 3 : IF a IS lo THEN y IS l;"
            + " END_RULEBLOCK|5.076866"
      })
  void jFuzzyLogicsSamplingGivesItsNumberAndReadingWarns(
      boolean hasShapes, String from, String to, double theirs) {
    FuzzySystem system = changed(hasShapes ? SHAPES : FCL, from, to);
    assertThat(system.warnings()).isNotEmpty();
    assertThat(value(system.withSampling(Sampling.jFuzzyLogic()), 3, 8))
        .isCloseTo(theirs, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "AND : PROD; OR : MAX;, 0.4",
    "OR : MAX; AND : PROD;, 0.58",
    "AND : MIN; OR : ASUM;, 0.58"
  })
  void inJFuzzyLogicTheLaterOperatorSetsBoth(String operators, double theirs) {
    String text =
        FCL.replace("AND : MIN;", operators)
            .replace("IF a IS lo", "IF a IS lo AND b IS lo")
            .replace("IF b IS hi", "IF a IS hi OR b IS hi");
    FuzzySystem stated = FuzzyFiles.parse("stated", text, Dialect.JFUZZYLOGIC);
    assertThat(value(stated, 3, 4)).isCloseTo(theirs, within(1e-12));
    assertThat(stated.warnings()).isEmpty();
    assertThat(FuzzyFiles.parse(text).warnings()).singleElement().asString().contains("no pair");
    FuzzySystem standard =
        FuzzyFiles.parse("(* dialect: iec *)\n" + text).withSampling(Sampling.jFuzzyLogic());
    assertThat(standard.dialect()).isEqualTo(Dialect.IEC);
    assertThat(value(standard, 3, 4)).isNotCloseTo(theirs, within(1e-3));
  }

  @Test
  void noSlipOrCommentChangesTheLogarithm() {
    String text = FCL.replace("s := 0; TERM l := 1", "s := function log(a); TERM l := FUNCTION b");
    for (String slipped :
        List.of(
            text,
            text.replace("IS s;", "IS s"),
            text.replace("IS s;", "IS s").replace("IS l;", "IS l"),
            "// first generated with fuzzylite\n" + text)) {
      assertThat(value(FuzzyFiles.parse(slipped), 5, 0)).isEqualTo(Math.log10(5));
    }
    assertThat(value(FuzzyFiles.parse("stated", text, Dialect.FUZZYLITE), 5, 0))
        .isEqualTo(Math.log(5));
    String theirs =
        FCL.replace("s := 0; TERM l := 1", "s := Function log(a); TERM l := Constant 1")
            .replaceAll("(IS [sl]);", "$1");
    assertThat(FuzzyFiles.parse(theirs).dialect()).isEqualTo(Dialect.FUZZYLITE);
    assertThat(value(FuzzyFiles.parse(theirs), 5, 0)).isEqualTo(Math.log(5));
    assertThat(formula("Function log(a)").warnings())
        .singleElement()
        .asString()
        .contains("base 10");
  }

  @Test
  void aDialectOfAnotherFormatIsRefused() {
    assertThatThrownBy(() -> FuzzyFiles.parse("toll.fll", FLL, Dialect.MATLAB))
        .hasMessageContaining("FLL, which has no dialect matlab");
  }

  @Test
  void theStandardsVariablesStandForDegrees() {
    FuzzySystem oven =
        FuzzyFiles.parse(
            """
            FUNCTION_BLOCK tunnel-oven
            STRUCT shade brown : REAL; dark : REAL := 0.1; END_STRUCT
            VAR_INPUT damp : REAL; colour : shade; trust : REAL := 0.5; END_VAR
            VAR_OUTPUT heat : REAL; alarm : REAL; END_VAR
            VAR done : REAL; care : REAL := 0.8; END_VAR
            FUZZIFY damp TERM low := (0, 1), (10, 0); TERM high := (0, 0), (10, 1); END_FUZZIFY
            DEFUZZIFY heat TERM less := 0; TERM more := 100; METHOD : COGS; DEFAULT := 0; END_DEFUZZIFY
            RULEBLOCK judge AND : MIN; ACCU : MAX;
              RULE 1 : IF damp IS low AND colour.brown THEN done;
              RULE 2 : IF colour.dark THEN done, alarm WITH care;
            END_RULEBLOCK
            RULEBLOCK act AND : MIN; ACCU : MAX;
              RULE 1 : IF done THEN heat IS less;
              RULE 2 : IF NOT (done) AND damp IS high THEN heat IS more WITH trust;
            END_RULEBLOCK
            OPTIONS cycle 10 END_OPTIONS
            END_FUNCTION_BLOCK
            """);
    for (FuzzySystem system : List.of(oven, FuzzyFiles.parse(FuzzyFiles.toFcl(oven)))) {
      Map<String, Double> outputs = system.evaluate(Map.of("damp", 6, "colour.brown", 0.9));
      assertThat(outputs.get("done")).isCloseTo(0.4, within(1e-12));
      assertThat(outputs.get("alarm")).isCloseTo(0.08, within(1e-12));
      assertThat(outputs.get("heat")).isCloseTo(100 * 0.3 / 0.7, within(1e-12));
    }
    assertThat(oven.warnings()).singleElement().asString().contains("OPTIONS");
    assertThat(oven.explain(Map.of("damp", 6, "colour.brown", 2)).warnings())
        .singleElement()
        .asString()
        .contains("outside its range of 0 to 1");
  }

  @Test
  void anOutputStartsAtItsInitialValue() {
    FuzzySystem system =
        FuzzyFiles.parse(
            FCL.replace("y : REAL", "y : REAL := 7").replace("DEFAULT := -1", "DEFAULT := NC"));
    assertThat(value(system, 10, 0)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "General|First 1 0.4|0.7",
        "General|First 2 0|30.7",
        "General|Last 2 0.1|6030",
        "General|Highest 2|6000.7",
        "General|Lowest 1|30",
        "General|Proportional|3769.1875",
        "General|Threshold < 0.6|30",
        "General|Threshold != 0.7|6030",
        "y is s|y is not s|6030.3",
        "y is s|y is not very s|6030.51",
        "y is s|y is any s|6031",
        "y is s|y is s with 2|6031.4",
        "a is lo|a is not any|6030",
        "y is s|y is very s and y is s|6030.98",
        "range: 0 10|range: 0 0|6030.7",
        "enabled: true|enabled: false|-1",
        "s Constant 1|s Function gt(a, 2) + 2 * le(a, 3) + 4 * neq(a, 3)|6032.1",
        "s Constant 1|s Function !0 + 2 ^ ~1|6031.05",
        "s Constant 1|s Function 1 or 1 and 0|6030.7",
        "s Constant 1|s Function round(2.5) * log(exp(1))|6032.1",
        "s Constant 1|s Ramp 2 6|6033.36",
        "s Constant 1|s Sigmoid 5 2|6033.796554",
        "lo Ramp 10 0|lo Binary 3 -inf 0.5|6030.5",
        "lo Ramp 10 0|lo Binary 4 inf|6030",
        "lo Ramp 10 0|lo Trapezoid 1 0 2 4|6030.5",
        "lo Ramp 10 0|lo Arc 0 5|6030.916515",
        "lo Ramp 10 0|lo SemiEllipse 0 10|6030.916515"
      })
  void fuzzyliteRunsAsItDoes(String from, String to, double theirs) {
    FuzzySystem system = changed(FLL, from, to);
    assertThat(value(system, 3)).isCloseTo(theirs, within(1e-6));
    assertThat(value(FuzzyFiles.parse(FuzzyFiles.toFll(system)), 3))
        .isCloseTo(theirs, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"UnboundedSum, 6031.3", "NormalizedSum, 6031"})
  void fuzzylitesSumsJoinConditions(String norm, double theirs) {
    assertThat(value(changed(FLL.replace("a is lo", "a is lo or a is mid"), "Maximum", norm), 3))
        .isCloseTo(theirs, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"SShape 2 6", "ZShape 2 6", "Concave 4 6", "Arc 6 2", "Sigmoid 5 -2", "Ramp 6 2"})
  void tsukamotosPlaceHasTheRulesDegree(String term) {
    FuzzySystem system =
        changed(
            FLL.replace("WeightedSum", "WeightedAverage").replace("General", "First 1 0"),
            "Constant 1\n",
            term + "\n");
    assertThat(
            Stream.of(3.0, 8.0)
                .map(a -> system.output("y").membership("s", value(system, a)) + a / 10))
        .allSatisfy(sum -> assertThat(sum).isCloseTo(1, within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 1 (|1, 1 (|-1.8235798",
        "1, 1 (|1, -1 (|3.1445378",
        "1, 1 (|1, 1.2 (|-1.6380640",
        "1, 1 (|1, -1.2 (|2.7102098",
        "1, 1 (|1.3, 1 (|-0.4375",
        "1, 1 (|1.15, 1 (|-1.5102123",
        "1, 1 (1|1, 1 (2|-2.3719298",
        "centroid|som|-8.6"
      })
  void octavesSamplingGivesItsNumber(String from, String to, double theirs) {
    assertThat(value(changed(FIS, from, to).withSampling(Sampling.octave()), 3))
        .isCloseTo(theirs, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "som, -10 -8 -2 2, -2",
    "lom, -10 -8 -2 2, -8",
    "som, -10 -4 6 8, 0",
    "lom, -10 -4 6 8, 6"
  })
  void matlabComparesMaximaByMagnitude(String method, String corners, double theirs) {
    FuzzySystem system = changed(FIS.replace("-10 -8 -2 2", corners), "centroid", method);
    assertThat(value(system, 0)).isCloseTo(theirs, within(1e-9));
    assertThat(value(system.withSampling(Sampling.matlab()), 0)).isCloseTo(theirs, within(1e-9));
    assertThat(value(FuzzyFiles.parse(FuzzyFiles.toFis(system)), 0))
        .isCloseTo(theirs, within(1e-9));
  }

  @Test
  void matlabGivesMidRangeWhereNoRuleFires() {
    FuzzySystem system = changed(FIS, "Range=[-10 10]", "Range=[-10 20]");
    assertThat(SharedSystems.outputs(system, 30)[0]).isNaN();
    assertThat(value(system.withSampling(Sampling.matlab()), 30)).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'gaussmf',[-3 0]|'gaussmf',[3 0]", "'gbellmf',[-3 2 0]|'gbellmf',[3 2 0]",
            "'gauss2mf',[-1 4 -2 5]|'gauss2mf',[1 4 2 5]",
        "'sigmf',[0 9]|'trimf',[0 6 12]", "'trapmf',[0 6 4 10]|'trimf',[0 6 12]",
            "'smf',[4 1]|'trimf',[0 3 6]"
      })
  void oddParametersMeanWhatMatlabComputes(String odd, String plain) {
    String term = "'trimf',[-10 0 10]";
    assertThat(value(changed(FIS, term, odd), 3))
        .isCloseTo(value(changed(FIS, term, plain), 3), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"'hi'|'lo'|1", "'hi'|''|1", "'hi'|'it's'|0", "Name='y'|Name='a'|1"})
  void namesInFisMayRepeat(String from, String to, int warnings) {
    FuzzySystem system = changed(FIS, from, to);
    assertThat(value(system, 3)).isEqualTo(value(FuzzyFiles.parse(FIS), 3));
    assertThat(system.warnings()).hasSize(warnings);
  }

  @Test
  void ofRepeatedTermsInFllTheFirstHolds() {
    FuzzySystem system = changed(FLL, "term: l ", "term: s Constant 5\nterm: l ");
    assertThat(value(system, 3)).isCloseTo(6030.7, within(1e-9));
    assertThat(system.warnings()).hasSize(1);
  }
}

package io.forager.fuzzy;

/** One small system in all three formats. */
final class Tolls {
  static final String FCL =
      """
      FUNCTION_BLOCK toll
      VAR_INPUT load : REAL; hour : REAL; END_VAR
      VAR_OUTPUT fee : REAL; END_VAR
      FUZZIFY load
        TERM light := (0, 1) (10, 0);
        TERM heavy := (0, 0) (10, 1);
      END_FUZZIFY
      FUZZIFY hour
        TERM early := (0, 1) (10, 0);
        TERM peak := TRIAN 2 5 8;
      END_FUZZIFY
      DEFUZZIFY fee
        TERM low := TRAPE 0 1 2 6;
        TERM high := TRIAN 2 5 8;
        METHOD : COG;
        DEFAULT := 0;
        RANGE := (0 .. 10);
      END_DEFUZZIFY
      RULEBLOCK fees
        AND : MIN;
        ACT : MIN;
        ACCU : MAX;
        RULE 1 : IF load IS light OR hour IS early THEN fee IS low WITH 0.5;
        RULE 2 : IF load IS heavy AND hour IS NOT peak THEN fee IS high;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  static final String FIS =
      """
      [System]
      Name='toll'
      Type='mamdani'
      NumInputs=2
      NumOutputs=1
      NumRules=2
      AndMethod='min'
      OrMethod='max'
      ImpMethod='min'
      AggMethod='max'
      DefuzzMethod='centroid'
      [Input1]
      Name='load'
      Range=[0 10]
      NumMFs=2
      MF1='light':'trimf',[0 0 10]
      MF2='heavy':'linsmf',[0 10]
      [Input2]
      Name='hour of day'
      Range=[0 10]
      NumMFs=2
      MF1='early':'linzmf',[0 10]
      MF2='peak':'trimf',[2 5 8]
      [Output1]
      Name='fee'
      Range=[0 10]
      NumMFs=2
      MF1='low':'trapmf',[0 1 2 6]
      MF2='high':'trimf',[2 5 8]
      [Rules]
      1 1, 1 (0.5) : 2
      2 -2, 2 (1) : 1
      """;

  static final String FLL =
      """
      Engine: toll
      InputVariable: load
        range: 0 10
        term: light Ramp 10 0
        term: heavy Function x / 10
      InputVariable: hour
        range: 0 10
        term: early Discrete 0 1 10 0
        term: peak Triangle 2 5 8
      OutputVariable: fee
        range: 0 10
        aggregation: Maximum
        defuzzifier: Centroid 200
        default: 0
        term: low Trapezoid 0 1 2 6
        term: high Triangle 2 5 8
      RuleBlock: fees
        conjunction: Minimum
        disjunction: Maximum
        implication: Minimum
        activation: General
        rule: if load is light or hour is early then fee is low with 0.5
        rule: if load is heavy and hour is not peak then fee is high
      """;

  private Tolls() {}
}

package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.testing.BenchmarkData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The outputs that jFuzzyLogic and fuzzylite gave for public systems. */
class ReferenceOutputsTest {
  @TestFactory
  Stream<DynamicTest> matchesJFuzzyLogicSampledAndExact() {
    return SharedSystems.each(
        "paper fcl dialects",
        "csv",
        table -> {
          if (table.endsWith("projects.csv")) {
            return;
          }
          FuzzySystem exact = FuzzyFiles.read(SharedSystems.sibling(table, "fcl"));
          FuzzySystem sampled = exact.withSampling(Sampling.jFuzzyLogic());
          for (Map<String, String> row :
              BenchmarkData.rows(
                  "fuzzy/" + table.getParent().getFileName() + "/" + table.getFileName())) {
            Map<String, Double> inputs =
                exact.inputs().stream()
                    .collect(
                        Collectors.toMap(
                            Variable::name, input -> Double.valueOf(row.get(input.name()))));
            for (Variable output : exact.outputs()) {
              double coarse = Double.parseDouble(row.get(output.name() + ":n1000"));
              double fine = Double.parseDouble(row.get(output.name() + ":n100000"));
              double range = Double.isFinite(output.max()) ? output.max() - output.min() : 1;
              assertThat(sampled.evaluate(inputs).get(output.name()))
                  .as("sampled at %s", inputs)
                  .isCloseTo(coarse, within(1e-8 * Math.max(1, Math.abs(coarse))));
              assertThat(exact.evaluate(inputs).get(output.name()))
                  .as("exact at %s", inputs)
                  .isCloseTo(fine, within((table.endsWith("ip.csv") ? 1e-3 : 1e-4) * range));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> matchesFuzzyliteInAllThreeFormats() {
    return SharedSystems.each(
        "fuzzylite",
        "fll|fis|fcl",
        file -> {
          String name = file.getFileName().toString();
          Path fll = SharedSystems.sibling(file, "fll");
          FuzzySystem system = FuzzyFiles.read(file);
          // FCL and FIS carry no resolution, so each output is given that of the FLL file.
          List<FuzzyEvaluator> evaluators =
              Pattern.compile("defuzzifier: \\w+ (\\d*)")
                  .matcher(Files.readString(fll))
                  .results()
                  .map(
                      found ->
                          file.equals(fll) || found.group(1).isEmpty()
                              ? Sampling.fuzzylite()
                              : Sampling.fuzzylite(Integer.parseInt(found.group(1))))
                  .map(sampling -> system.withSampling(sampling).evaluator())
                  .toList();
          // FIS loses the rules that read an output, which are the second output's here.
          int comparable =
              system.warnings().stream().anyMatch(warning -> warning.contains("only zeros"))
                  ? 1
                  : evaluators.size();
          int inputs = system.inputs().size();
          double[] outputs = new double[system.outputs().size()];
          for (String line :
              Files.readAllLines(SharedSystems.sibling(file, "fld")).stream().skip(1).toList()) {
            double[] row =
                Stream.of(line.strip().split(" +"))
                    .mapToDouble(cell -> Double.parseDouble(cell.replace("nan", "NaN")))
                    .toArray();
            for (int i = 0; i < comparable; i++) {
              evaluators.get(i).evaluate(Arrays.copyOf(row, inputs), outputs);
              if (name.equals("sugeno_approximation.fis") && !evaluators.get(0).hasFired(0)) {
                continue; // This form does not say that it keeps the previous value.
              }
              double expected = row[inputs + i];
              assertThat(outputs[i])
                  .as("%s, output %d of %s", name, i, line)
                  .isCloseTo(
                      expected,
                      within(Double.isNaN(expected) ? 0 : 1e-6 * Math.max(1, Math.abs(expected))));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> matchesTheMembershipTables() {
    return SharedSystems.each(
        "terms",
        "txt",
        table -> {
          Variable input = FuzzyFiles.read(SharedSystems.sibling(table, "fcl")).inputs().get(0);
          List<String[]> rows =
              Files.readAllLines(table).stream()
                  .filter(line -> !line.isBlank())
                  .map(line -> line.strip().split("\\s+"))
                  .toList();
          for (String[] row : rows.subList(1, rows.size())) {
            for (int i = 1; i < row.length; i++) {
              assertThat(100 * input.membership(rows.get(0)[i], Double.parseDouble(row[0]) / 100))
                  .as("%s at %s", rows.get(0)[i], row[0])
                  .isCloseTo(Double.parseDouble(row[i]), within(0.5001));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> writingAndReadingBackChangesNoOutput() {
    return SharedSystems.each(
        "paper fcl terms fuzzylite dialects",
        "fcl|fis|fll",
        file -> {
          if (file.endsWith("container_crane.fcl")) {
            assertThatThrownBy(() -> FuzzyFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'pos_big' is not a term of power")
                .hasMessageContaining(", line ");
            return;
          }
          for (FuzzySystem system : FuzzyFiles.readAll(file)) {
            FuzzySystem copy = FuzzyFiles.parse(FuzzyFiles.toFcl(system));
            assertThat(FuzzyFiles.toFcl(copy)).isEqualTo(FuzzyFiles.toFcl(system));
            RandomGenerator random = new SplittableRandom(1);
            for (int i = 0; i < 5 && !system.outputs().isEmpty(); i++) {
              double[] inputs = SharedSystems.randomInputs(system, random);
              assertThat(Arrays.toString(SharedSystems.outputs(copy, inputs)))
                  .isEqualTo(Arrays.toString(SharedSystems.outputs(system, inputs)));
            }
          }
        });
  }

  @Test
  void readsEveryFunctionBlock() {
    Path file = BenchmarkData.path("fuzzy/dialects/scarledOLD.fcl");
    assertThat(FuzzyFiles.readAll(file)).hasSize(2);
    assertThat(FuzzyFiles.read(file).warnings())
        .anyMatch(warning -> warning.contains("the first is used"));
  }

  @Test
  void givesThePapersNumbers() {
    Variable rate = FuzzyExamples.paper().output("rate");
    assertThat(rate.centroid("very_strong")).isCloseTo(0.922222, within(1e-6));
    assertThat(rate.centroid("very_strong", Sampling.matlab())).isCloseTo(0.924839, within(1e-6));
    assertThat(SharedSystems.outputs(FuzzyExamples.paper(), 7, 9)[0])
        .isCloseTo(0.911905, within(1e-6));
    assertThat(
            SharedSystems.outputs(FuzzyExamples.paper().withSampling(Sampling.matlab()), 7, 9)[0])
        .isCloseTo(0.914444, within(1e-6));
  }
}

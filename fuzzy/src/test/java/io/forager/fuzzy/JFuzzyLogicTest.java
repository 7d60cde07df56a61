package io.forager.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Exchanges FCL with jFuzzyLogic itself, whose jar is given as -Djfuzzylogic.jar=FILE. */
class JFuzzyLogicTest {
  private static Class<?> peer;

  @BeforeAll
  static void loadThePeer() throws Exception {
    String jar = System.getProperty("jfuzzylogic.jar");
    Assumptions.assumeTrue(jar != null, "set -Djfuzzylogic.jar=FILE to test against jFuzzyLogic");
    peer =
        new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()})
            .loadClass("net.sourceforge.jFuzzyLogic.FIS");
  }

  @TestFactory
  Stream<DynamicTest> exchangesThePublicSystems() {
    return SharedSystems.each(
        "paper fcl fuzzylite",
        "fcl|fll",
        file -> {
          FuzzySystem system = FuzzyFiles.read(file);
          try {
            FuzzyFiles.toJFuzzyLogicFcl(system);
          } catch (InputException refusal) {
            assertThat(file.getParent().getFileName())
                .as(refusal.getMessage())
                .hasToString("fuzzylite");
            assertThat(refusal).hasMessageStartingWith("jFuzzyLogic lacks ");
            return;
          }
          exchange(system);
        });
  }

  @TestFactory
  Stream<DynamicTest> exchangesEveryOperatorMethodAndTerm() {
    return Stream.of(
            "METHOD : COG|METHOD : COA",
            "METHOD : COG|METHOD : LM",
            "METHOD : COG|METHOD : RM",
            "METHOD : COG|METHOD : MM",
            "AND : MIN|AND : PROD",
            "AND : MIN|AND : BDIF",
            "AND : MIN|AND : DMIN",
            "AND : MIN|AND : NIPMIN",
            "AND : MIN|AND : HAMACHER",
            "ACT : MIN|ACT : PROD",
            "ACCU : MAX|ACCU : BSUM",
            "ACCU : MAX|ACCU : PROBOR",
            "ACCU : MAX|ACCU : SUM",
            "TRIAN 2 5 8|GAUSS2 4 1 6 2",
            "TRIAN 2 5 8|GBELL 2 3 5",
            "TRIAN 2 5 8|DSIGM 3 3 3 7",
            "TRIAN 2 5 8|COSINE 3 5",
            "TRIAN 2 5 8|SIGM -2 5",
            "TRIAN 2 5 8|TRAPE 2 2 5 5")
        .map(
            change ->
                DynamicTest.dynamicTest(
                    change,
                    () ->
                        exchange(
                            FuzzyFiles.parse(
                                Tolls.FCL.replace(
                                    change.split("\\|")[0], change.split("\\|")[1])))));
  }

  private static void exchange(FuzzySystem original) throws Exception {
    FuzzySystem system = original.withSampling(Sampling.jFuzzyLogic());
    Object live =
        peer.getMethod("createFromString", String.class, boolean.class)
            .invoke(null, FuzzyFiles.toJFuzzyLogicFcl(system), false);
    String text = (String) peer.getMethod("toStringFcl").invoke(live);
    // Its printer says MIN for some blocks that it evaluates with PROD; no reader could know.
    boolean usesProduct =
        FuzzyFiles.toFcl(system).contains("AND : PROD")
            && !FuzzyFiles.toFcl(system).contains("AND : MIN");
    FuzzySystem printed =
        FuzzyFiles.parse(usesProduct ? text.replace("AND : MIN", "AND : PROD") : text);
    assertThat(printed.rules()).hasSameSizeAs(system.rules());
    FuzzySystem returned = printed.withSampling(system.sampling());
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] inputs = SharedSystems.randomInputs(system, random);
      for (int i = 0; i < inputs.length; i++) {
        peer.getMethod("setVariable", String.class, double.class)
            .invoke(live, system.inputs().get(i).name(), inputs[i]);
      }
      peer.getMethod("evaluate").invoke(live);
      double[] outputs = SharedSystems.outputs(system, inputs);
      Map<String, Double> again =
          returned.evaluate(
              IntStream.range(0, inputs.length)
                  .boxed()
                  .collect(Collectors.toMap(i -> system.inputs().get(i).name(), i -> inputs[i])));
      for (int i = 0; i < outputs.length; i++) {
        Object variable =
            peer.getMethod("getVariable", String.class)
                .invoke(live, system.outputs().get(i).name());
        double theirs = (double) variable.getClass().getMethod("getValue").invoke(variable);
        if (!Double.isNaN(outputs[i])) {
          assertThat(again.get(system.outputs().get(i).name()))
              .as("printed %s", system)
              .isCloseTo(theirs, within(1e-8 * Math.max(1, Math.abs(theirs))));
          assertThat(outputs[i])
              .as("%s at %s", system, Arrays.toString(inputs))
              .isCloseTo(theirs, within(1e-8 * Math.max(1, Math.abs(outputs[i]))));
        }
      }
    }
  }
}

package io.forager.benchmarks.fuzzy;

import com.fuzzylite.Engine;
import com.fuzzylite.defuzzifier.Centroid;
import com.fuzzylite.imex.FclImporter;
import io.forager.fuzzy.FuzzyExamples;
import io.forager.fuzzy.FuzzyFiles;
import io.forager.fuzzy.Sampling;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The system and inputs of {@link InferenceBenchmark} in the peers, each checked against Forager.
 */
public class PeerInferenceBenchmark {
  private static final Map<String, Double> PROBE = Map.of("volume", 3.5, "accessibility", 6.5);

  /** jfuzzylite with a centroid of 100 samples. */
  @State(Scope.Thread)
  public static class Fuzzylite {
    private final RandomPoints points = new RandomPoints(2);
    private final Engine engine = new FclImporter().fromString(text());

    /** Its reader wants lower-case rules, ranges for inputs and ACCU in DEFUZZIFY. */
    private static String text() {
      String fcl = FuzzyExamples.files().getOrDefault("traffic.fcl", "");
      return fcl.substring(fcl.indexOf("FUNCTION_BLOCK"))
          .replace("END_FUZZIFY", "RANGE := (0 .. 10);\nEND_FUZZIFY")
          .replace("  ACCU : MAX;\n", "")
          .replace("METHOD", "ACCU : MAX;\nMETHOD")
          .replace(" IF ", " if ")
          .replace(" IS ", " is ")
          .replace(" THEN ", " then ")
          .replace(" AND acc", " and acc");
    }

    /** Sets the resolution and checks the answer. */
    @Setup
    public void check() {
      engine.getOutputVariable(0).setDefuzzifier(new Centroid(100));
      requireSame(rate(new double[] {3.5, 6.5}), Sampling.fuzzylite(100));
    }

    double rate(double[] point) {
      engine.getInputVariable(0).setValue(point[0]);
      engine.getInputVariable(1).setValue(point[1]);
      engine.process();
      return engine.getOutputVariable(0).getValue();
    }
  }

  /** jFuzzyLogic with its 1000 samples, from the jar that -Djfuzzylogic.jar names. */
  @State(Scope.Thread)
  public static class JFuzzyLogic {
    private final RandomPoints points = new RandomPoints(2);
    private final List<MethodHandle> steps = new ArrayList<>();

    /** Loads the jar and checks the answer. */
    @Setup
    public void load() throws Throwable {
      String jar =
          Objects.requireNonNull(
              System.getProperty("jfuzzylogic.jar"), "put -Djfuzzylogic.jar=FILE in JAVA_OPTS");
      Class<?> type =
          new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()})
              .loadClass("net.sourceforge.jFuzzyLogic.FIS");
      Object system =
          type.getMethod("createFromString", String.class, boolean.class)
              .invoke(null, FuzzyFiles.toJFuzzyLogicFcl(FuzzyExamples.paper()), false);
      java.lang.reflect.Method variable = type.getMethod("getVariable", String.class);
      steps.add(bound(variable.invoke(system, "volume"), "setValue", double.class));
      steps.add(bound(variable.invoke(system, "accessibility"), "setValue", double.class));
      steps.add(bound(system, "evaluate"));
      steps.add(bound(variable.invoke(system, "rate"), "getValue"));
      requireSame(rate(new double[] {3.5, 6.5}), Sampling.jFuzzyLogic());
    }

    private static MethodHandle bound(Object target, String method, Class<?>... parameters)
        throws ReflectiveOperationException {
      return MethodHandles.publicLookup()
          .unreflect(target.getClass().getMethod(method, parameters))
          .bindTo(target);
    }

    double rate(double[] point) throws Throwable {
      steps.get(0).invokeExact(point[0]);
      steps.get(1).invokeExact(point[1]);
      steps.get(2).invokeExact();
      return (double) steps.get(3).invokeExact();
    }
  }

  private static void requireSame(double theirs, Sampling sampling) {
    double ours = FuzzyExamples.paper().withSampling(sampling).explain(PROBE).value("rate");
    if (!(Math.abs(ours - theirs) < 1e-9)) {
      throw new IllegalStateException("the peer gives " + theirs + " and Forager " + ours);
    }
  }

  /** One evaluation in jfuzzylite. */
  @Benchmark
  public double jfuzzylite(Fuzzylite peer) {
    return peer.rate(peer.points.next());
  }

  /** One evaluation in jFuzzyLogic. */
  @Benchmark
  public double jFuzzyLogic(JFuzzyLogic peer) throws Throwable {
    return peer.rate(peer.points.next());
  }
}

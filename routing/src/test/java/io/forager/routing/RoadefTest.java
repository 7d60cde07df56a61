package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The challenge's files. Each verdict here is the one that the organisers' checker gives. */
class RoadefTest {
  /** One tank of 100 that holds 50, must keep 10 and uses 10 an hour, ten minutes from all else. */
  static final String TINY =
      """
      <IRP_Roadef_Challenge_Instance>
      <unit>60</unit><horizon>6</horizon>
      <timeMatrices>%1$s</timeMatrices>
      <drivers><d><index>0</index><maxDrivingDuration>100</maxDrivingDuration>
      <timewindows><TimeWindow><start>0</start><end>600</end></TimeWindow></timewindows>
      <trailer>0</trailer><minInterSHIFTDURATION>100</minInterSHIFTDURATION>
      <TimeCost>1</TimeCost></d></drivers>
      <trailers><t><index>0</index><Capacity>200</Capacity><InitialQuantity>150</InitialQuantity>
      <DistanceCost>1</DistanceCost></t></trailers>
      <bases><index>0</index></bases>
      <sources><s><index>1</index><setupTime>5</setupTime></s></sources>
      <customers><c><index>2</index><setupTime>5</setupTime>
      <allowedTrailers><int>0</int></allowedTrailers><Forecast>%2$s</Forecast>
      <Capacity>100</Capacity><InitialTankQuantity>50</InitialTankQuantity>
      <SafetyLevel>10</SafetyLevel></c></customers>
      <DistMatrices>%1$s</DistMatrices>
      </IRP_Roadef_Challenge_Instance>
      """
          .formatted(
              "<r><i>0</i><i>10</i><i>10</i></r><r><i>10</i><i>0</i><i>10</i></r>"
                  + "<r><i>10</i><i>10</i><i>0</i></r>",
              "<double>10</double>".repeat(6));

  @TempDir Path folder;

  /** Shifts parted by bars, each its start and then point, minute and quantity of each stop. */
  static String solution(String shifts) {
    StringBuilder text = new StringBuilder("<IRP_Roadef_Challenge_Output><Shifts>");
    for (String shift : shifts.split("\\|")) {
      String[] words = shift.split(" ");
      text.append("<s><driver>0</driver><trailer>0</trailer><start>" + words[0] + "</start>");
      text.append("<operations>");
      for (int word = 1; word < words.length; word += 3) {
        text.append(
            "<o><point>%s</point><arrival>%s</arrival><Quantity>%s</Quantity></o>"
                .formatted(words[word], words[word + 1], words[word + 2]));
      }
      text.append("</operations></s>");
    }
    return text + "</Shifts></IRP_Roadef_Challenge_Output>";
  }

  private RoutingProblem read(String text) throws IOException {
    return RoutingFiles.read(Files.writeString(folder.resolve("problem.xml"), text)).build();
  }

  private Verdict check(RoutingProblem problem, String solution) throws IOException {
    return problem.check(
        RoutingFiles.readPlan(problem, Files.writeString(folder.resolve("plan.xml"), solution)));
  }

  @ParameterizedTest
  @CsvSource({
    "50 2 60 70, 0.642857",
    "289 2 299 20, 2.25",
    "0 2 60 70, 1.357143",
    "50 2 60 30|175 2 185 10, 2.25",
    "0 1 10 -50|200 2 210 30, 3",
    "0 2 10 30 0 25 0 2 35 5, 2.571429",
    "50 2 60 30|345 2 355 1 1 370 -5, 3.709677"
  })
  void aValidSolutionHasTheOrganisersRatio(String shifts, double ratio) throws IOException {
    Verdict verdict = check(read(TINY), solution(shifts));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.shortfall()).isZero();
    assertThat(verdict.objective()).isCloseTo(ratio, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "49 2 59 70, has room for",
    "50 2 60 30|174 2 184 10, after a rest of",
    "0 1 10 -51 2 25 30, loads 51",
    "55 2 60 30, cannot be there before"
  })
  void anInvalidOneIsRefused(String shifts, String rule) throws IOException {
    assertThat(check(read(TINY), solution(shifts)).violations()).anyMatch(v -> v.contains(rule));
  }

  @Test
  void aDeliveryAMinuteAfterItsHourIsARunOut() throws IOException {
    assertThat(check(read(TINY), solution("290 2 300 20")).shortfall()).isCloseTo(10, within(1e-9));
  }

  @Test
  void theOrganisersSampleIsPricedAsByTheirChecker() {
    RoutingProblem problem =
        RoutingFiles.read(BenchmarkData.path("routing/roadef2016/Instance_V_1.1.xml")).build();
    Schedule plan =
        RoutingFiles.readPlan(problem, BenchmarkData.path("routing/roadef2016/Solution_V_1.1.xml"));
    assertThat(problem.check(plan).violations()).isEmpty();
    assertThat(problem.check(plan).shortfall()).isZero();
    assertThat(problem.figures(plan).cost()).isEqualTo(32_817);
    assertThat(problem.figures(plan).delivered()).isEqualTo(908_929);
  }

  @Test
  void aPlanFoundIsWrittenAndReadBackAtItsObjective() throws IOException {
    RoutingProblem problem =
        RoutingFiles.read(BenchmarkData.path("routing/roadef2016/Instance_V_1.4.xml")).build();
    Result<Schedule> result =
        RoutingSolvers.standard()
            .solve(problem, SolveOptions.builder().evaluationLimit(20_000).build());
    Verdict verdict = check(problem, RoutingFiles.roadefSolution(problem, result.solution()));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.shortfall()).isZero();
    assertThat(verdict.objective()).isCloseTo(result.objective(), within(1e-12)).isLessThan(0.018);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "<Capacity>100< # <Capacity>1,5< # line 14: Capacity is '1,5'; give a number",
        "<Capacity>100< # <Capacity>40< # line 12: the stock of '2' is 50, above its tank",
        "<horizon>6< # <horizon>7< # Forecast has 6 entries; give 7",
        "<TimeCost> # <LayoverCost/><TimeCost> # only version 1",
        "</bases> # </base> # no well-formed XML"
      })
  void badInputIsNamedWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> read(TINY.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noEntityIsRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "60");
    String text =
        "<!DOCTYPE x [<!ENTITY unit SYSTEM '%s'>]>".formatted(other.toUri())
            + TINY.replace("<unit>60", "<unit>&unit;");
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("DOCTYPE is not read");
  }
}

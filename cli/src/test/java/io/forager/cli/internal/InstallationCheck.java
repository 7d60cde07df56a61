package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Uses what was built as a stranger would: one module from a separate Maven project, and the
 * package from elsewhere.
 */
class InstallationCheck {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>user</artifactId>
        <version>1</version>
        <dependencies>%s</dependencies>
      </project>
      """;

  private static final String DEPENDENCY =
      """
      <dependency>
        <groupId>io.forager</groupId>
        <artifactId>forager-%s</artifactId>
        <version>%s</version>
      </dependency>
      """;

  @TempDir Path folder;

  private void succeed(String... command) {
    ProcessRun run = ProcessRun.of(folder, List.of(command));
    assertThat(run.status()).as(run.output()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "core,engines",
    "fuzzy,fuzzy",
    "knapsack,project-selection",
    "networkdesign,network-design",
    "lotsizing,lot-sizing",
    "routing,routing",
    "pmedian,facility-location",
    "roads pmedian,maps"
  })
  void aProjectWithJustTheseModulesRunsTheDocumentedProgram(String modules, String page)
      throws IOException {
    String program = Manual.blocks(Manual.ROOT.resolve("docs/" + page + ".md"), "java").get(0);
    String dependencies =
        Stream.of(modules.split(" "))
            .map(module -> DEPENDENCY.formatted(module, System.getProperty("forager.version")))
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("pom.xml"), POM.formatted(dependencies));
    Files.writeString(folder.resolve("Program.java"), program);
    succeed(
        "mvn",
        "--batch-mode",
        "-Dmaven.repo.local=" + System.getProperty("forager.repository"),
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
        "-Dmdep.outputFile=classpath");
    String classPath = Files.readString(folder.resolve("classpath"));

    succeed(ProcessRun.java().get(0), "-cp", classPath, "Program.java");
    if (!Set.of("knapsack", "lotsizing", "roads pmedian").contains(modules)) {
      assertThat(
              Pattern.compile(File.pathSeparator)
                  .splitAsStream(classPath)
                  .mapToLong(jar -> new File(jar).length())
                  .sum())
          .isLessThan(6_000_000);
    }
  }

  @Test
  void thePackageRunsAwayFromTheCheckout() {
    succeed("cp", "-r", Manual.ROOT.resolve("cli/target/forager").toString(), "my tools");
    succeed(
        folder.resolve("my tools/bin/forager").toString(),
        "lotsize",
        "--example",
        "--report",
        "plan.html");

    assertThat(folder.resolve("plan.html")).exists();
  }
}

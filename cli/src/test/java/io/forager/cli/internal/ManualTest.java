package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.cli.internal.frame.DataCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every program and command in the docs and in the help texts. */
class ManualTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  /** Marks a line of a script that the command before it must have printed. */
  private static final String SHOWN = "> ";

  @TempDir Path folder;

  /** Runs a script's lines in one JVM, which is what gives them their working folder. */
  public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
    String output = "";
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      if (line.startsWith(SHOWN)) {
        output = after(output, line.substring(SHOWN.length()));
        continue;
      }
      System.out.println("$ " + line);
      List<String> words =
          WORD.matcher(line)
              .results()
              .map(
                  word ->
                      Stream.of(word.group(1), word.group(2), word.group(3))
                          .filter(Objects::nonNull)
                          .findFirst()
                          .orElseThrow())
              .takeWhile(word -> !word.equals("#"))
              .toList();
      if (words.get(0).equals("java")) {
        Class.forName(words.get(1))
            .getMethod("main", String[].class)
            .invoke(null, (Object) new String[0]);
      } else {
        assertThat(words.get(0)).endsWith("forager");
        CommandRun run = CommandRun.of(words.subList(1, words.size()).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        output = run.out();
      }
    }
  }

  /** The rest of an output, after a line that it must have. A page may leave lines out. */
  private static String after(String output, String shown) {
    List<String> lines = output.lines().map(String::strip).toList();
    assertThat(lines).contains(shown.strip());
    return String.join("\n", lines.subList(lines.indexOf(shown.strip()) + 1, lines.size()));
  }

  /** A page's commands in order, each followed by what the page shows of its output. */
  private static List<String> script(Path page) throws IOException {
    List<String> lines = new ArrayList<>();
    List<String> withOutput = Manual.blocks(page, "console");
    for (String block : Manual.blocks(page, "(?:sh|console)")) {
      for (String line : block.replace("\\\n", " ").lines().toList()) {
        if (line.startsWith("./forager")) {
          lines.add(line);
        } else if (withOutput.contains(block) && !line.isBlank() && !line.equals("...")) {
          lines.add(SHOWN + line);
        }
      }
    }
    return lines;
  }

  /** Writes a page's tables and compiles its programs, and runs those and its commands. */
  private void runPage(Path page) throws IOException {
    String name = page.getFileName().toString();
    Path place = Files.createDirectories(folder.resolve(name));
    for (Map.Entry<String, String> file : Manual.files(page).entrySet()) {
      Files.createDirectories(place.resolve(file.getKey()).getParent());
      Files.writeString(place.resolve(file.getKey()), file.getValue());
    }
    List<String> lines = script(page);
    for (String program : Manual.blocks(page, "java")) {
      Path source = Files.writeString(place.resolve(Manual.className(program) + ".java"), program);
      String[] arguments = {
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        System.getProperty("java.class.path"),
        source.toString()
      };
      assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
      lines.add("java " + Manual.className(program));
    }
    if (!lines.isEmpty()) {
      run(name, lines);
    }
  }

  private void run(String name, List<String> lines) throws IOException {
    Path place = Files.createDirectories(folder.resolve(name));
    Files.write(place.resolve("script"), lines);
    List<String> command = new ArrayList<>(ProcessRun.java(ManualTest.class.getName(), "script"));
    command.set(
        command.indexOf("-cp") + 1,
        place + File.pathSeparator + System.getProperty("java.class.path"));
    command.remove("-XX:TieredStopAtLevel=1");
    ProcessRun run = ProcessRun.of(place, command);

    assertThat(run.status()).as(run.output()).isZero();
  }

  @TestFactory
  Stream<DynamicTest> everyPageRuns() throws IOException {
    return Manual.pages().stream()
        .map(page -> DynamicTest.dynamicTest(page.getFileName().toString(), () -> runPage(page)));
  }

  @Test
  void everyHelpEndsWithAnExampleThatRuns() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String command :
        Stream.concat(
                Stream.of("example", "new", "columns"),
                Commands.withExamples().stream().map(DataCommand::name))
            .toList()) {
      String help = CommandRun.of(command, "--help").out();
      List<String> example =
          help.substring(help.lastIndexOf("\nExample"))
              .strip()
              .lines()
              .skip(1)
              .map(String::strip)
              .toList();

      assertThat(example).as(help).isNotEmpty().allMatch(line -> line.startsWith("forager "));
      lines.addAll(example);
    }
    run("help", lines);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : Manual.pages()) {
      for (var link :
          Pattern.compile("\\]\\((?!http)([^)#]*)#?([^)]*)\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as(page + link.group()).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          heading ->
                              heading
                                  .replaceAll("^#+ |[^\\w -]", "")
                                  .replace(' ', '-')
                                  .toLowerCase(Locale.ROOT)))
              .as(page + link.group())
              .contains(link.group(2));
        }
      }
    }
  }
}

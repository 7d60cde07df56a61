package io.forager.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The code blocks of the README and the docs. */
final class Manual {
  static final Path ROOT = Path.of(System.getProperty("forager.root"));
  private static final Pattern CLASS = Pattern.compile("public (?:final )?class (\\w+)");

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("^```" + language + "\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** The tables that a page shows, each in a {@code csv} block under its path. */
  static Map<String, String> files(Path page) throws IOException {
    return Pattern.compile(
            "`([\\w/-]+\\.csv)`\\n```csv\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
        .matcher(Files.readString(page))
        .results()
        .collect(Collectors.toMap(block -> block.group(1), block -> block.group(2)));
  }

  static String className(String program) {
    return CLASS.matcher(program).results().findFirst().orElseThrow().group(1);
  }
}

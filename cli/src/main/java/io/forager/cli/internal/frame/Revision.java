package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.text.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A digest of what a command solves: its flags, and the contents of the files that it reads. */
final class Revision {
  /** Flags that change no run's result, or that a study compares by itself. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "--runs",
          "--journal",
          "--threads",
          "--out",
          "--report",
          "--json",
          "--debug",
          "--seed",
          "--solver",
          "--time-limit",
          "--evaluations");

  private Revision() {}

  static String of(ParseResult command, List<Path> inputs) {
    List<String> parts = new ArrayList<>(List.of(command.commandSpec().name()));
    inputs.forEach(input -> parts.add(contents(input)));
    command.matchedOptionsSet().stream()
        .filter(option -> !LEFT_OUT.contains(option.longestName()))
        .sorted(Comparator.comparing(OptionSpec::longestName))
        .forEach(option -> parts.add(option.longestName() + "=" + value(option)));
    return String.join(" ", parts);
  }

  private static String value(ArgSpec option) {
    return option.getValue() instanceof Path file
        ? contents(file)
        : option.originalStringValues().toString();
  }

  /** A folder counts by its visible files, but for the reports that may be written there. */
  private static String contents(Path input) {
    if (!Files.isDirectory(input)) {
      return digest(input);
    }
    try (Stream<Path> files = Files.list(input)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && !file.getFileName().toString().matches("\\..*|~\\$.*|.*\\.html"))
          .sorted()
          .map(file -> file.getFileName() + ":" + digest(file))
          .collect(Collectors.joining(","));
    } catch (IOException e) {
      throw InputFile.unreadable(input, e);
    }
  }

  private static String digest(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "--journal cannot tell whether " + file + " has changed; give the input as a plain file");
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

package io.forager.cli.internal;

import io.forager.cli.internal.frame.CtrlC;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.SolvingCommand;
import io.forager.cli.internal.frame.Terminal;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs each command briefly, so that Java can note the classes that they load. The launcher starts
 * it once, and later runs map those classes from an archive.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder to write in. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    run(Stream.of("--help"));
    for (DataCommand command : Commands.withExamples()) {
      Path input = folder.resolve(command.name());
      run(Stream.of("example", command.name(), input));
      Stream<?> effort =
          command instanceof SolvingCommand ? Stream.of("--time-limit", "0.1") : Stream.empty();
      Stream<?> outputs =
          Stream.of("--out", folder.resolve("plan"), "--report", folder.resolve("report.html"));
      run(
          Stream.of(
                  Stream.of(command.name()),
                  command.exampleArguments(input).stream(),
                  effort,
                  outputs)
              .flatMap(words -> words));
    }
  }

  private static void run(Stream<?> words) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(
        new Terminal(nowhere, nowhere, false, words.map(Object::toString).toList(), new CtrlC()));
  }
}

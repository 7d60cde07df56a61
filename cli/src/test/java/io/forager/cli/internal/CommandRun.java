package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.forager.cli.internal.frame.CtrlC;
import io.forager.cli.internal.frame.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** One run of the command line inside the test's JVM. */
public record CommandRun(int status, String out, String err) {
  /** Runs a command; paths and numbers are turned into text. */
  public static CommandRun of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
    int status =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false, words, new CtrlC()));
    return new CommandRun(status, out.toString(), err.toString());
  }

  /** What a run with {@code --json} printed. */
  public JsonNode json() {
    assertThat(out).as(err).isNotEmpty();
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

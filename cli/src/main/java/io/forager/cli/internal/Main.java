package io.forager.cli.internal;

import io.forager.cli.internal.frame.Action;
import io.forager.cli.internal.frame.CtrlC;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.ExitStatus;
import io.forager.cli.internal.frame.StandardInput;
import io.forager.cli.internal.frame.Terminal;
import io.forager.core.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the command line, runs the command, and turns every failure into a message and a status.
 */
@Command(
    name = "forager",
    description = "Five planning decisions: what to fund, widen, make, deliver and open.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExit status: 0 a feasible plan, 2 bad input, 3 no feasible plan, 1 a fault of Forager's.",
      "%nExample:",
      "  forager demo"
    })
public final class Main {
  private static final int HELP_WIDTH = 100;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 300,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 301,
      description = "Show the stack trace of an error.")
  boolean debug;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 302,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    CtrlC ctrlC = new CtrlC();
    Runtime.getRuntime().addShutdownHook(new Thread(ctrlC::onShutdown));
    boolean interactive = Boolean.getBoolean("forager.terminal");
    int status =
        run(
            new Terminal(
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                interactive,
                List.of(arguments),
                ctrlC));
    ctrlC.finish(status);
    System.exit(status);
  }

  /** Runs the terminal's command line and returns the exit status. */
  public static int run(Terminal terminal) {
    Main main = new Main();
    try {
      if (terminal.arguments().equals(List.of("--version"))) {
        terminal.out().println(version());
        return ExitStatus.OK;
      }
      return dispatch(parser(main, terminal), terminal);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      if (main.debug) {
        e.printStackTrace(terminal.err());
      }
      return explain(e, terminal.err());
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static CommandLine parser(Main main, Terminal terminal) {
    CommandLine parser = new CommandLine(main);
    needed(terminal.arguments(), parser).forEach(parser::addSubcommand);
    parser
        .getSubcommands()
        .values()
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .usageMessage()
                    .sortOptions(false)
                    .abbreviateSynopsis(true));
    parser.getCommandSpec().version(version());
    return parser
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setOut(terminal.out())
        .setErr(terminal.err());
  }

  private static String version() {
    return "forager "
        + Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** Picocli is slow to learn a command's flags, so it gets only those that can matter. */
  private static List<Action> needed(List<String> arguments, CommandLine parser) {
    Optional<DataCommand> asked =
        arguments.isEmpty() ? Optional.empty() : Commands.find(arguments.get(0));
    if (asked.isPresent()) {
      return List.of(asked.get());
    }
    List<Action> all = new ArrayList<>(List.of(new DemoCommand()));
    all.addAll(Commands.create());
    all.addAll(
        List.of(
            new NewCommand(),
            new ExampleCommand(),
            new ColumnsCommand(),
            new CompletionCommand(parser),
            new HelpCommand(parser)));
    return all;
  }

  private static int dispatch(CommandLine parser, Terminal terminal) {
    ParseResult parsed = parser.parseArgs(terminal.arguments().toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.OK;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return ExitStatus.BAD_INPUT;
    }
    CommandSpec command = parsed.subcommand().commandSpec();
    try (StandardInput input = new StandardInput()) {
      if (command.userObject() instanceof DataCommand) {
        command.positionalParameters().forEach(input::replaceDash);
      }
      return ((Action) command.userObject()).run(terminal);
    }
  }

  private static int explain(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException) {
      StandardInput.tidy(String.valueOf(failure.getMessage()))
          .lines()
          .forEach(line -> err.println("error: " + line));
    } else if (failure instanceof ParameterException usage) {
      List<String> near =
          usage instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      String hint = near.isEmpty() ? "" : "did you mean " + near.get(0) + "? Or ";
      err.println(
          "error: "
              + usage.getMessage()
              + "; "
              + hint
              + "see "
              + usage.getCommandLine().getCommandSpec().qualifiedName()
              + " --help");
    } else if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      err.println(
          "error: the problem needs more than the "
              + heap
              + " MB of heap that Java has; try JAVA_OPTS=-Xmx"
              + 4 * heap
              + "m");
    } else {
      err.println(
          "error: a fault in Forager: " + failure + "; run again with --debug and report it");
      return ExitStatus.FAULT;
    }
    return ExitStatus.BAD_INPUT;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}

package io.forager.cli.internal.knapsack;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that ask for more than a plan. */
final class QuestionFlags {
  @Option(
      names = "--explain",
      negatable = true,
      order = 4,
      description =
          "Solve variants to show what forcing each project costs, the next-best plans and the"
              + " total against the budget (default: for select, up to 100 projects). Limits apply"
              + " to each table.")
  @Nullable Boolean explain;

  @Option(
      names = "--why",
      paramLabel = "ID",
      order = 5,
      description = "Show what forcing just these projects in or out costs.")
  List<String> why = new ArrayList<>();

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      order = 6,
      description = "How many next-best plans to list (default: 3 when explaining).")
  @Nullable Integer alternatives;

  @Option(
      names = "--frontier",
      paramLabel = "A,B",
      arity = "0..1",
      preprocessor = OnlyAPair.class,
      order = 6,
      description =
          "List every plan that no cheaper plan equals; or with A,B, every plan that no other beats"
              + " on both of two criteria or columns.")
  private @Nullable String frontier;

  boolean wantsFrontier() {
    return frontier != null;
  }

  /** The two things that the frontier weighs; none for the total against the cost. */
  List<String> measures() {
    if (frontier == null || frontier.isEmpty()) {
      return List.of();
    }
    List<String> names = Arrays.stream(frontier.split(",", -1)).map(String::strip).toList();
    if (names.size() != 2 || names.contains("")) {
      throw new InputException(
          "--frontier is "
              + Words.quote(frontier)
              + "; give two names with a comma between, or nothing");
    }
    return names;
  }

  /** Whether the user asked for any explanation, and so will wait for it. */
  boolean asksForExplanation() {
    return Boolean.TRUE.equals(explain) || !why.isEmpty() || alternatives != null;
  }

  /** Keeps a bare {@code --frontier} from taking the input that follows it as its value. */
  static final class OnlyAPair implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean isAttached = "=".equals(info.get("separator"));
      if (!isAttached && !arguments.isEmpty() && new File(arguments.peek()).exists()) {
        arguments.push("");
      }
      return false;
    }
  }
}

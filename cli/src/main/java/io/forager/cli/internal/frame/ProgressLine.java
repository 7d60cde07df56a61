package io.forager.cli.internal.frame;

import io.forager.cli.internal.report.Story;
import io.forager.core.Progress;
import java.util.function.Supplier;

/** Shows a long search: one line rewritten on a terminal, an occasional plain line elsewhere. */
final class ProgressLine implements AutoCloseable {
  private static final long TERMINAL_MILLIS = 500;
  private static final long LOG_MILLIS = 10_000;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private final Thread ticker = new Thread(this::tick, "progress");
  private volatile Supplier<String> state = () -> "no plan yet";
  private int shownLength;
  private boolean closed;

  private ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  static ProgressLine start(Terminal terminal) {
    ProgressLine line = new ProgressLine(terminal);
    line.ticker.setDaemon(true);
    line.ticker.start();
    return line;
  }

  void show(Progress progress) {
    state = () -> describe(progress);
  }

  void show(String text) {
    state = () -> text;
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticker.interrupt();
    if (shownLength > 0) {
      terminal.err().print("\r" + " ".repeat(shownLength) + "\r");
      terminal.err().flush();
    }
  }

  private void tick() {
    try {
      do {
        Thread.sleep(terminal.isInteractive() ? TERMINAL_MILLIS : LOG_MILLIS);
      } while (print());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean print() {
    if (closed) {
      return false;
    }
    String line = (System.nanoTime() - startNanos) / 1_000_000_000 + " s  " + state.get();
    if (terminal.isInteractive()) {
      terminal.err().print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
      terminal.err().flush();
      shownLength = line.length();
    } else {
      terminal.err().println(line);
    }
    return true;
  }

  private static String describe(Progress progress) {
    StringBuilder text = new StringBuilder("best " + Story.number(progress.objective()));
    if (progress.shortfall() > 0) {
      text.append("  shortfall ").append(Story.number(progress.shortfall()));
    }
    progress.bound().ifPresent(bound -> text.append("  bound ").append(Story.number(bound)));
    progress.gap().ifPresent(gap -> text.append("  gap ").append(Story.percent(gap)));
    return text.toString();
  }
}

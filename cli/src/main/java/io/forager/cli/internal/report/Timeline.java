package io.forager.cli.internal.report;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Spans of time in named lanes, such as one per truck. */
public final class Timeline extends Chart {
  /** A stretch of time in the lane with this index. A span of no length is still drawn. */
  public record Span(int lane, double from, double to, String label) {}

  private boolean hasSpans;

  /** An empty timeline. */
  public Timeline(String title, String timeLabel, List<String> lanes) {
    super("timeline", title, timeLabel, "");
    set("lanes", lanes);
  }

  /** Marks the axis in whole calendar years. */
  public Timeline inYears() {
    set("years", true);
    return this;
  }

  /** Marks the axis, which counts hours from a start, in days and clock times. */
  public Timeline byTheClock(Optional<LocalDateTime> start) {
    showClock(start);
    return this;
  }

  @Override
  boolean isWorthDrawing() {
    return hasSpans;
  }

  /** Adds the spans of one activity, in a colour of its own. */
  public Timeline spans(String activity, List<Span> spans) {
    if (spans.isEmpty()) {
      return this;
    }
    hasSpans = true;
    addSeries(
        "spans",
        activity,
        spans.stream()
            .map(span -> List.<Object>of(span.lane(), span.from(), span.to(), span.label()))
            .toList());
    return this;
  }
}

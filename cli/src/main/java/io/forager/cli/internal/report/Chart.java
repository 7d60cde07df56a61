package io.forager.cli.internal.report;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A picture as plain data; {@code report.js} decides how each kind looks. */
public abstract sealed class Chart permits Plot, Bars, PlaceMap, Heat, Timeline, Boxes, Handout {
  private final Map<String, Object> data = new LinkedHashMap<>();
  private final List<Map<String, Object>> series = new ArrayList<>();

  Chart(String kind, String title, String horizontal, String vertical) {
    data.putAll(
        Map.of(
            "kind",
            kind,
            "title",
            title,
            "xLabel",
            horizontal,
            "yLabel",
            vertical,
            "series",
            series));
  }

  /** Whether it has more to show than one figure, which a sentence says better. */
  boolean isWorthDrawing() {
    return true;
  }

  /** Marks the horizontal axis, which counts hours, in days and clock times. */
  final void showClock(Optional<LocalDateTime> start) {
    set(
        "clock",
        Map.of(
            "dated",
            start.isPresent(),
            "start",
            start.map(time -> time.toInstant(ZoneOffset.UTC).toEpochMilli()).orElse(0L)));
  }

  final void set(String key, Object value) {
    data.put(key, value);
  }

  final void addSeries(String style, String name, Object values) {
    series.add(Map.of("style", style, "name", name, "data", values));
  }

  final Map<String, Object> data() {
    return data;
  }
}

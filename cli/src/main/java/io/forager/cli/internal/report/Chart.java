package io.forager.cli.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

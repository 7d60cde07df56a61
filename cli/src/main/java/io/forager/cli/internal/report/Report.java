package io.forager.cli.internal.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Mustache;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** One HTML file that needs no network. Users' text enters it only escaped, or as JSON data. */
public final class Report {
  private Report() {}

  /**
   * One result.
   *
   * @param convergence pictures of the search, shown after the tables
   * @param command the command line that repeats the run
   */
  public record Section(
      String title,
      Story story,
      Reading reading,
      List<String> warnings,
      List<Chart> charts,
      List<Table> tables,
      List<Chart> convergence,
      String command) {}

  /** The page for these results. */
  public static String html(String title, List<Section> sections) {
    Map<String, Object> page =
        Map.of(
            "title", title,
            "sections", sections.stream().map(Report::text).toList(),
            "data", json(sections.stream().map(Report::data).toList()),
            "style", resource("report.css"),
            "library", resource("echarts.min.js"),
            "script", resource("charts.js") + resource("report.js"));
    return Mustache.compiler().compile(resource("report.mustache")).execute(page);
  }

  private static Map<String, Object> text(Section section) {
    return Map.of(
        "title", section.title(),
        "headline", section.story().headline(),
        "reading", labelled(section.reading().summary()),
        "figures", labelled(section.story().figures()),
        "warnings", section.warnings(),
        "command", section.command());
  }

  private static List<Map<String, String>> labelled(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> Map.of("label", entry.getKey(), "value", entry.getValue()))
        .toList();
  }

  private static Map<String, Object> data(Section section) {
    return Map.of(
        "charts",
        drawn(section.charts()),
        "units",
        section.story().columnUnits(),
        "tables",
        section.tables().stream()
            .map(
                table ->
                    Map.of("name", table.name(), "columns", table.columns(), "rows", table.rows()))
            .toList(),
        "convergence",
        drawn(section.convergence()));
  }

  private static List<Map<String, Object>> drawn(List<Chart> charts) {
    return charts.stream().filter(Chart::isWorthDrawing).map(Chart::data).toList();
  }

  /** With no {@code <} left in it, no text can end the script element that holds it. */
  private static String json(Object data) {
    try {
      return new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    return TextFile.resource(Report.class, name).text();
  }
}

package io.forager.benchmarks.pmedian;

import io.forager.benchmarks.frame.Protocol;
import io.forager.benchmarks.frame.QualityRunner;
import io.forager.core.table.ReadOptions;
import io.forager.pmedian.Metric;
import io.forager.pmedian.PMedianFiles;
import io.forager.pmedian.PMedianProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A row of the p-median reference table. */
record Reference(Path file, int instance, int facilities, String convention, double bestKnown) {
  /** The rows whose file matches. */
  static List<Reference> matching(Protocol protocol, String files) {
    Pattern pattern = Pattern.compile(files);
    return protocol.referenceRows("pmedian/reference.csv").stream()
        .filter(row -> pattern.matcher(Protocol.cell(row, "file")).find())
        .map(
            row ->
                new Reference(
                    protocol.data("pmedian/" + Protocol.cell(row, "file")),
                    Protocol.cell(row, "instance").isEmpty()
                        ? 1
                        : Integer.parseInt(Protocol.cell(row, "instance")),
                    Integer.parseInt(Protocol.cell(row, "p")),
                    Protocol.cell(row, "distance"),
                    Double.parseDouble(Protocol.cell(row, "best_known"))))
        .toList();
  }

  static QualityRunner<PMedianProblem> runner(String name, Protocol protocol, String files) {
    QualityRunner<PMedianProblem> runner =
        new QualityRunner<PMedianProblem>(name, protocol).tolerance(1e-7);
    matching(protocol, files)
        .forEach(
            reference -> runner.instance(reference.name(), reference::read, reference.bestKnown()));
    return runner;
  }

  String name() {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    return stem
        + (convention.contains("capacitated") ? "#" + instance : "")
        + " p="
        + facilities
        + (convention.endsWith("real") ? " real" : "");
  }

  PMedianProblem read() {
    return PMedianFiles.read(file, instance, ReadOptions.defaults())
        .facilities(facilities)
        .metric(convention.contains("floor") ? Metric.EUCLIDEAN_FLOOR : Metric.EUCLIDEAN)
        .build();
  }
}

package org.pcenter.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.AlgorithmComparison;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Review;
import org.pcenter.report.internal.AlgorithmSheet;
import org.pcenter.report.internal.AssignmentSheets;
import org.pcenter.report.internal.Book;
import org.pcenter.report.internal.Sections;

/** The Excel workbook on one scenario's result. */
public final class Report {
  private Report() {}

  /**
   * Writes the workbook whole or not at all. It shows the scenario's saved trade-off curve and the
   * study's other scenarios too, where there are any.
   *
   * @throws InputException with the reason, if the file cannot be written
   */
  public static void write(Review review, Path file, Progress progress) {
    write(review, Optional.empty(), file, progress);
  }

  /** Writes the workbook with a sheet on the alternatives to its plan, if any were looked for. */
  public static void write(
      Review review, Optional<Alternatives> alternatives, Path file, Progress progress) {
    write(review, alternatives, file, AssignmentSheets.EXCEL_ROWS, progress);
  }

  /** Writes a workbook on several algorithms' runs, of which at least one has a result. */
  public static void writeComparison(
      Scenario scenario, List<AlgorithmComparison.Run> runs, Path file) {
    Review review =
        new Review(
            scenario,
            runs.stream().flatMap(run -> run.result().stream()).findFirst().orElseThrow());
    AtomicFile.write(
        file,
        out -> {
          Book book = new Book(review);
          try (SXSSFWorkbook streamed = book.streamed()) {
            AlgorithmSheet.write(book, review, runs);
            book.finish();
            streamed.write(out);
          }
        });
  }

  static void write(
      Review review,
      Optional<Alternatives> alternatives,
      Path file,
      int rowsPerSheet,
      Progress progress) {
    AtomicFile.write(
        file,
        out -> {
          Book book = new Book(review);
          try (SXSSFWorkbook streamed = book.streamed()) {
            Sections.write(book, review, alternatives, rowsPerSheet, progress);
            book.finish();
            progress.check();
            streamed.write(out);
          }
        });
  }
}

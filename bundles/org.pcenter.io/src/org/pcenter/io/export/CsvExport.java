package org.pcenter.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.io.table.PastedCells;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;

/** Writes a plan as CSV, in UTF-8 with the byte-order mark that Excel needs. */
public final class CsvExport {
  private CsvExport() {}

  private interface Rows {
    void print(CSVPrinter printer) throws IOException;
  }

  /**
   * Writes a row for each demand point and each facility assigned to it. For a share or coverage, a
   * last column says whether the point is left outside.
   */
  public static void writeAssignments(CheckedPlan plan, Scenario scenario, Path file) {
    String unit = PastedCells.asText(Studies.unit(scenario));
    write(
        file,
        printer -> {
          boolean partial = plan.problem().objective().allowsUnserved();
          int columns = partial ? 7 : 6;
          printer.printRecord(
              List.of("demand", "rank", "facility", "site", "distance", "unit", "outside")
                  .subList(0, columns));
          for (int i = 0; i < plan.problem().demand().size(); i++) {
            String id = PastedCells.asText(plan.problem().demand().get(i).id());
            for (int rank = 0; rank < plan.assignedCount(i); rank++) {
              OpenFacility facility = plan.facilities().get(plan.assignedFacility(i, rank));
              printer.printRecord(
                  Arrays.<Object>asList(
                          id,
                          rank + 1,
                          PastedCells.asText(facility.id()),
                          site(facility),
                          number(plan.assignedDistance(i, rank)),
                          unit,
                          plan.isOutside(i))
                      .subList(0, columns));
            }
            if (partial && plan.assignedCount(i) == 0) {
              printer.printRecord(id, null, null, null, null, unit, true);
            }
          }
        });
  }

  /** Writes a row for each facility. */
  public static void writeFacilities(CheckedPlan plan, Scenario scenario, Path file) {
    boolean lonLat = Studies.of(scenario).isGeographic();
    write(
        file,
        printer -> {
          printer.printRecord("id", "site", lonLat ? "lon" : "x", lonLat ? "lat" : "y", "existing");
          for (OpenFacility facility : plan.facilities()) {
            Point at = facility.location();
            printer.printRecord(
                PastedCells.asText(facility.id()),
                site(facility),
                at == null ? null : number(at.x()),
                at == null ? null : number(at.y()),
                facility.existing());
          }
        });
  }

  private static void write(Path file, Rows rows) {
    AtomicFile.write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          writer.write('\ufeff');
          rows.print(new CSVPrinter(writer, CSVFormat.DEFAULT));
          writer.flush();
        });
  }

  private static String site(OpenFacility facility) {
    return facility.site() == null ? null : PastedCells.asText(facility.site().id());
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

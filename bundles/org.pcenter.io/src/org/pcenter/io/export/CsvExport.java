package org.pcenter.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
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

  /** Writes a row for each demand point and each facility assigned to it. */
  public static void writeAssignments(CheckedPlan plan, Scenario scenario, Path file) {
    String unit = PastedCells.asText(Studies.unit(scenario));
    write(
        file,
        printer -> {
          printer.printRecord("demand", "rank", "facility", "site", "distance", "unit");
          for (int i = 0; i < plan.problem().demand().size(); i++) {
            DemandPoint point = plan.problem().demand().get(i);
            for (int rank = 0; rank < plan.assignedCount(i); rank++) {
              OpenFacility facility = plan.facilities().get(plan.assignedFacility(i, rank));
              printer.printRecord(
                  PastedCells.asText(point.id()),
                  rank + 1,
                  PastedCells.asText(facility.id()),
                  site(facility),
                  number(plan.assignedDistance(i, rank)),
                  unit);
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

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

package org.pcenter.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
   * column says whether the point is left outside. Names and the demand's other columns follow.
   *
   * @param names that of each of the plan's facilities, by its number
   */
  public static void writeAssignments(
      CheckedPlan plan, Scenario scenario, IntFunction<String> names, Path file) {
    TextColumns<String> texts = TextColumns.ofDemand(Studies.of(scenario));
    int named = TextColumns.areNamed(plan, names) ? 1 : 0;
    String unit = PastedCells.asText(Studies.unit(scenario));
    write(
        file,
        printer -> {
          boolean partial = plan.problem().objective().allowsUnserved();
          int columns = partial ? 7 : 6;
          print(
              printer,
              List.of("demand", "rank", "facility", "site", "distance", "unit", "outside")
                  .subList(0, columns),
              Collections.nCopies(named, "facility_name"),
              texts.headings());
          for (int i = 0; i < plan.problem().demand().size(); i++) {
            String id = PastedCells.asText(plan.problem().demand().get(i).id());
            List<String> values = texts.values(plan.problem().demand().get(i).id());
            for (int rank = 0; rank < plan.assignedCount(i); rank++) {
              OpenFacility facility = plan.facilities().get(plan.assignedFacility(i, rank));
              print(
                  printer,
                  Arrays.<Object>asList(
                          id,
                          rank + 1,
                          PastedCells.asText(facility.id()),
                          site(facility),
                          number(plan.assignedDistance(i, rank)),
                          unit,
                          plan.isOutside(i))
                      .subList(0, columns),
                  Collections.nCopies(named, names.apply(plan.assignedFacility(i, rank))),
                  values);
            }
            if (partial && plan.assignedCount(i) == 0) {
              print(
                  printer,
                  Arrays.asList(id, null, null, null, null, unit, true),
                  Collections.nCopies(named, ""),
                  values);
            }
          }
        });
  }

  /**
   * Writes a row for each facility, which ends with its name and the other columns of its place.
   */
  public static void writeFacilities(
      CheckedPlan plan, Scenario scenario, IntFunction<String> names, Path file) {
    TextColumns<Integer> texts = TextColumns.ofFacilities(plan, scenario, names);
    boolean lonLat = Studies.of(scenario).isGeographic();
    write(
        file,
        printer -> {
          print(
              printer,
              List.of("id", "site", lonLat ? "lon" : "x", lonLat ? "lat" : "y", "existing"),
              List.of(),
              texts.headings());
          for (int k = 0; k < plan.facilities().size(); k++) {
            OpenFacility facility = plan.facilities().get(k);
            Point at = facility.location();
            print(
                printer,
                Arrays.asList(
                    PastedCells.asText(facility.id()),
                    site(facility),
                    at == null ? null : number(at.x()),
                    at == null ? null : number(at.y()),
                    facility.existing()),
                List.of(),
                texts.values(k));
          }
        });
  }

  private static void print(
      CSVPrinter printer, List<?> own, List<String> names, List<String> others) throws IOException {
    List<Object> cells = new ArrayList<>(own);
    Stream.concat(names.stream(), others.stream()).map(PastedCells::asText).forEach(cells::add);
    printer.printRecord(cells);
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

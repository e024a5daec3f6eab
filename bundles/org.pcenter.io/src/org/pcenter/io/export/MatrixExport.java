package org.pcenter.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.pcenter.core.Cancellation;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.io.table.PastedCells;
import org.pcenter.model.AtomicFile;

/** Writes a problem's distances in the long form that a matrix is read in. */
public final class MatrixExport {
  private MatrixExport() {}

  /**
   * Writes a row for each demand point with each site and existing facility, and returns their
   * number. Delays are left out, so that they do not count twice when the file is read again.
   */
  public static long write(Problem asked, Path file, Cancellation cancellation) {
    Problem problem = withoutDelays(asked);
    List<String> ids = new ArrayList<>();
    List<IntToDoubleFunction> columns = new ArrayList<>();
    Map<String, Site> sites = new HashMap<>();
    for (int k = 0; k < problem.sites().size(); k++) {
      int site = k;
      sites.put(problem.sites().get(k).id(), problem.sites().get(k));
      ids.add(cell(problem.sites().get(k).id()));
      columns.add(point -> problem.distanceToSite(point, site));
    }
    for (int k = 0; k < problem.existing().size(); k++) {
      int facility = k;
      ExistingFacility open = problem.existing().get(k);
      if (!sites.containsKey(open.id())) {
        ids.add(cell(open.id()));
        columns.add(point -> problem.distanceToExisting(point, facility));
      } else if (!Objects.equals(open.location(), sites.get(open.id()).location())
          && open.location() != null
          && sites.get(open.id()).location() != null) {
        throw new InputException(
            "The existing facility "
                + open.id()
                + " has the id of a site elsewhere, and a matrix could not tell them apart. Give it"
                + " another id.");
      }
    }
    AtomicFile.write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          writer.write("demand,site,cost\n");
          for (int point = 0; point < problem.demand().size(); point++) {
            cancellation.check();
            String start = cell(problem.demand().get(point).id()) + ",";
            for (int k = 0; k < ids.size(); k++) {
              double cost = columns.get(k).applyAsDouble(point);
              writer.write(
                  start
                      + ids.get(k)
                      + ","
                      + (Double.isFinite(cost) ? CsvExport.number(cost) : "inf")
                      + "\n");
            }
          }
          writer.flush();
        });
    return (long) problem.demand().size() * ids.size();
  }

  private static String cell(String id) {
    return CSVFormat.DEFAULT.format(PastedCells.asText(id));
  }

  private static Problem withoutDelays(Problem problem) {
    return problem.toBuilder()
        .sites(problem.sites().stream().map(it -> it.withDelay(0)).toList())
        .existing(problem.existing().stream().map(it -> it.withDelay(0)).toList())
        .build();
  }
}

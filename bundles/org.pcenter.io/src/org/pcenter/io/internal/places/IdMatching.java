package org.pcenter.io.internal.places;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** Matches places to a matrix or a network by id, so that none vanishes for want of a match. */
public final class IdMatching {
  private IdMatching() {}

  /** Returns the ids that places of a part must have, or none if distances are not looked up. */
  public static Set<String> idsFor(Study study, Part part) {
    if (study.getMatrix() != null) {
      return part == Part.DEMAND
          ? study.getMatrix().getRows().stream()
              .map(MatrixRow::getDemand)
              .collect(Collectors.toSet())
          : new HashSet<>(study.getMatrix().getColumns());
    }
    return study.getNetwork() == null ? Set.of() : new HashSet<>(study.getNetwork().getNodes());
  }

  /** Takes the places that the study's matrix or network lacks out as bad rows. */
  public static void rejectUnmatched(Study study, Layer layer, BadRows badRows) {
    if (study.getMatrix() == null && study.getNetwork() == null) {
      return;
    }
    Set<String> ids = idsFor(study, layer.part);
    String lacking =
        study.getMatrix() == null
            ? "the network has no node"
            : layer.part == Part.DEMAND ? "the matrix has no row" : "the matrix has no column";
    if (!layer.places.isEmpty()
        && layer.places.stream().noneMatch(place -> ids.contains(place.getId()))) {
      String example = layer.places.get(0).getId();
      boolean turned =
          study.getMatrix() != null
              && layer.part == Part.DEMAND
              && study.getMatrix().getColumns().contains(example);
      throw new InputException(
          layer.name
              + ": "
              + lacking
              + " for any "
              + layer.part.noun()
              + ", such as "
              + BadCell.quote(example)
              + ". "
              + (turned
                  ? "It has them as sites, but needs a row for each demand point and a column for"
                      + " each site."
                  : "Its ids are like "
                      + BadCell.quote(ids.stream().sorted().findFirst().orElse(""))
                      + "; choose the column that has those "
                      + layer.part.hint(Role.ID)
                      + "."));
    }
    Map<String, String> lookalikes = new HashMap<>();
    layer.reject(
        badRows,
        place -> {
          if (ids.contains(place.getId())) {
            return null;
          }
          if (lookalikes.isEmpty()) {
            ids.forEach(id -> lookalikes.put(loosely(id), id));
          }
          String similar = lookalikes.get(loosely(place.getId()));
          return lacking
              + " for "
              + layer.part.noun()
              + " "
              + BadCell.quote(place.getId())
              + (similar == null
                  ? ""
                  : "; ids are text, so " + BadCell.quote(similar) + " is another");
        });
  }

  /** Returns how well values match some column of a demand table: 1.1 for all, in an id column. */
  public static double shareInTable(Table demand, Set<String> values) {
    List<Set<String>> found =
        Stream.<Set<String>>generate(HashSet::new).limit(demand.header().size()).toList();
    demand.forEach(
        new BadRows(),
        row -> {
          for (int column = 0; column < found.size(); column++) {
            if (values.contains(row.text(column))) {
              found.get(column).add(row.text(column));
            }
          }
        });
    return IntStream.range(0, found.size())
        .filter(column -> !found.get(column).isEmpty())
        .mapToDouble(
            column ->
                (double) found.get(column).size() / values.size()
                    + (Role.simplify(demand.header().get(column)).matches("id|name") ? 0.1 : 0))
        .max()
        .orElse(0);
  }

  /** Returns whether a matrix runs between the demand points themselves. */
  public static boolean isAmongDemand(Study study) {
    Matrix matrix = study.getMatrix();
    Map<String, Integer> columns = new HashMap<>();
    matrix.getColumns().forEach(id -> columns.put(id, columns.size()));
    return columns.size() == matrix.getRows().size()
        && matrix.getRows().stream()
            .allMatch(
                row ->
                    columns.containsKey(row.getDemand())
                        && row.getValues()[columns.get(row.getDemand())] == 0);
  }

  /** Says which rows and columns of the matrix no place uses. */
  public static void noteUnused(Study study, boolean sitesListed, List<String> notes) {
    Set<String> demand = study.getDemand().stream().map(Place::getId).collect(Collectors.toSet());
    List<String> rows =
        study.getMatrix().getRows().stream()
            .map(MatrixRow::getDemand)
            .filter(id -> !demand.contains(id))
            .toList();
    if (!rows.isEmpty()) {
      notes.add(
          "The matrix has "
              + Words.count(rows.size(), "row")
              + " with no demand point, not used: "
              + Words.list(rows)
              + ".");
    }
    Set<String> hosts =
        Stream.concat(study.getSites().stream(), study.getExisting().stream())
            .map(Place::getId)
            .collect(Collectors.toSet());
    List<String> columns =
        study.getMatrix().getColumns().stream().filter(id -> !hosts.contains(id)).toList();
    if (sitesListed && !columns.isEmpty()) {
      notes.add(
          "The matrix has "
              + Words.count(columns.size(), "column")
              + " with no site or existing facility, not used: "
              + Words.list(columns)
              + ".");
    }
  }

  private static String loosely(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("\\s|^0+|\\.0+$", "");
  }
}

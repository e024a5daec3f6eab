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
import org.pcenter.io.table.Cure;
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
    requireSameCount(layer, ids, lacking);
    if (!layer.places.isEmpty()
        && layer.places.stream().noneMatch(place -> ids.contains(place.getId()))) {
      throw noneMatches(study, layer, ids, lacking);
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
          if (similar != null) {
            badRows.advise(
                Cure.of(
                    "Spell the ids alike in both files, with the same letter case, spaces and"
                        + " leading zeros."));
          } else if (layer.part == Part.EXISTING) {
            badRows.advise(
                Cure.of(
                    "Add the distances of every existing facility: without one, both today and the"
                        + " plan would be measured wrongly."));
          }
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

  /** Returns whether a matrix is square with zeros on its diagonal, whatever its ids. */
  static boolean isSquareWithZeros(Matrix matrix) {
    return matrix.getRows().size() == matrix.getColumns().size()
        && IntStream.range(0, matrix.getRows().size())
            .allMatch(k -> matrix.getRows().get(k).getValues()[k] == 0);
  }

  /**
   * With one file counting from 0 and the other from 1, each place would get its neighbour's row.
   */
  private static void requireSameCount(Layer layer, Set<String> ids, String lacking) {
    int size = layer.places.size();
    int first = ids.contains("0") ? 0 : 1;
    if (size > 1
        && isCount(ids, first, size)
        && isCount(
            layer.places.stream().map(Place::getId).collect(Collectors.toSet()), 1 - first, size)) {
      throw new InputException(
          layer.name
              + " counts from "
              + (1 - first)
              + " and the distances count from "
              + first
              + ", so "
              + lacking
              + " for one "
              + layer.part.noun()
              + " and the others would get their neighbour's. "
              + byOrder(layer));
    }
  }

  private static InputException noneMatches(
      Study study, Layer layer, Set<String> ids, String lacking) {
    String example = layer.places.get(0).getId();
    boolean turned =
        study.getMatrix() != null
            && layer.part == Part.DEMAND
            && study.getMatrix().getColumns().contains(example);
    String advice =
        turned
            ? "It has them as sites, but needs a row for each demand point and a column for each"
                + " site."
            : "Its ids are like "
                + BadCell.quote(ids.stream().sorted().findFirst().orElse(""))
                + ". "
                + (layer.part != Part.EXISTING
                        && layer.isNew()
                        && isCount(ids, ids.contains("0") ? 0 : 1, layer.places.size())
                    ? byOrder(layer)
                    : "Choose the column that has those " + layer.part.hint(Role.ID) + ".");
    return new InputException(
        layer.name
            + ": "
            + lacking
            + " for any "
            + layer.part.noun()
            + (layer.numbered > 0
                ? ", as no column has their ids. "
                : ", such as " + BadCell.quote(example) + ". ")
            + advice);
  }

  private static String byOrder(Layer layer) {
    return "If both are in the same order, choose no id column, and they are matched by their order"
        + " ("
        + layer.part.flag(Role.ID, "")
        + ").";
  }

  private static boolean isCount(Set<String> ids, int first, int size) {
    return ids.size() == size
        && IntStream.range(first, first + size).mapToObj(String::valueOf).allMatch(ids::contains);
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

package org.pcenter.io.internal.places;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/**
 * Brings together ids that a program has counted or spelled differently, where that is beyond
 * doubt.
 */
public final class IdRepair {
  private IdRepair() {}

  /** Renumbers a layer, or respells the ids of the study's distances, so that they match. */
  public static void reconcile(Study study, List<Layer> layers, ImportLog log) {
    for (Layer layer : layers) {
      Set<String> ids = IdMatching.idsFor(study, layer.part);
      if (layer.numbered > 0 && layer.part != Part.EXISTING) {
        countFromZero(layer, ids, log);
      } else if (!ids.isEmpty()
          && layer.places.stream().anyMatch(place -> !ids.contains(place.getId()))) {
        respell(study, layer, ids, layers, log);
      }
    }
  }

  /** Gives a matrix without ids those of the places, in their order. */
  public static void matchByOrder(
      Study study, List<Layer> layers, boolean rowsToo, String file, ImportLog log) {
    Matrix matrix = study.getMatrix();
    List<String> demand = ids(layers.get(0));
    if (rowsToo) {
      if (matrix.getRows().size() != demand.size()) {
        throw new InputException(
            file
                + " has no ids, so it needs a row for each of the "
                + Words.count(demand.size(), "demand point")
                + " in their order, but has "
                + Words.count(matrix.getRows().size(), "row")
                + ".");
      }
      IntStream.range(0, demand.size())
          .forEach(k -> matrix.getRows().get(k).setDemand(demand.get(k)));
    }
    List<String> sites = ids(layers.get(1));
    List<String> existing = ids(layers.get(2));
    List<String> both = Stream.concat(sites.stream(), existing.stream()).distinct().toList();
    int width = matrix.getColumns().size();
    boolean among = IdMatching.isSquareWithZeros(matrix) && Set.copyOf(demand).containsAll(both);
    List<String> columns = among ? demand : both.size() == width ? both : null;
    if (columns == null && !sites.isEmpty()) {
      throw new InputException(
          file
              + " has no ids, so it needs a column for each of the "
              + Words.count(both.size(), "site")
              + (existing.isEmpty() ? "" : " and existing facilities")
              + " in their order, but has "
              + Words.count(width, "column")
              + ".");
    }
    if (columns != null) {
      matrix.getColumns().clear();
      matrix.getColumns().addAll(columns);
    }
    log.note(
        file
            + ": it lacks ids, so "
            + (rowsToo ? "its rows are taken to be the demand points in their order, and " : "")
            + "its columns "
            + (columns == null
                ? "are sites numbered from 1."
                : among
                    ? "are the demand points in their order."
                    : "are the sites and then the existing facilities, in their order."));
  }

  private static void countFromZero(Layer layer, Set<String> ids, ImportLog log) {
    if (!ids.contains("0")) {
      return;
    }
    if (ids.contains(String.valueOf(layer.numbered))) {
      log.warn(
          layer.part,
          layer.name
              + " has no id column, so its rows are numbered from 1, but the distances also have an"
              + " id 0. If they count from 0, every place has its neighbour's distances; add a"
              + " column of ids.");
    } else {
      layer.places.forEach(place -> place.setId(String.valueOf(Long.parseLong(place.getId()) - 1)));
      log.note(layer.name + ": the distances count from 0, so these rows are numbered from 0 too.");
    }
  }

  /** Spreadsheets drop leading zeros, pandas adds .0, and R puts an X before a column's number. */
  private static void respell(
      Study study, Layer layer, Set<String> ids, List<Layer> layers, ImportLog log) {
    Set<String> inUse =
        layers.stream()
            .filter(
                other ->
                    study.getMatrix() == null
                        || (other.part == Part.DEMAND) == (layer.part == Part.DEMAND))
            .flatMap(other -> ids(other).stream())
            .collect(Collectors.toSet());
    Map<String, List<String>> theirs =
        ids.stream().collect(Collectors.groupingBy(IdRepair::asNumber));
    Map<String, List<String>> ours =
        inUse.stream().collect(Collectors.groupingBy(IdRepair::asNumber));
    Map<String, String> renamed = new LinkedHashMap<>();
    for (String id : ids(layer)) {
      List<String> alike = theirs.getOrDefault(asNumber(id), List.of());
      if (!ids.contains(id) && alike.size() == 1 && ours.get(asNumber(id)).size() == 1) {
        renamed.put(alike.get(0), id);
      }
    }
    if (renamed.isEmpty()) {
      return;
    }
    if (study.getMatrix() == null) {
      rename(study.getNetwork().getNodes(), renamed);
    } else if (layer.part == Part.DEMAND) {
      boolean among = IdMatching.isAmongDemand(study);
      study
          .getMatrix()
          .getRows()
          .forEach(row -> row.setDemand(renamed.getOrDefault(row.getDemand(), row.getDemand())));
      rename(study.getMatrix().getColumns(), among ? renamed : Map.of());
    } else {
      rename(study.getMatrix().getColumns(), renamed);
    }
    Map.Entry<String, String> example = renamed.entrySet().iterator().next();
    log.warn(
        layer.part,
        layer.name
            + ": "
            + Words.count(renamed.size(), "id")
            + " matched the distances only as a number, such as "
            + BadCell.quote(example.getValue())
            + " with "
            + BadCell.quote(example.getKey())
            + ". A spreadsheet drops leading zeros in this way. If they are different places,"
            + " correct the ids.");
  }

  private static void rename(List<String> ids, Map<String, String> renamed) {
    IntStream.range(0, ids.size())
        .filter(k -> renamed.containsKey(ids.get(k)))
        .forEach(k -> ids.set(k, renamed.get(ids.get(k))));
  }

  private static String asNumber(String id) {
    return id.matches("X?\\d+(\\.\\d+)?")
        ? new BigDecimal(id.replace("X", "")).stripTrailingZeros().toPlainString()
        : id;
  }

  private static List<String> ids(Layer layer) {
    return layer.places.stream().map(Place::getId).toList();
  }
}

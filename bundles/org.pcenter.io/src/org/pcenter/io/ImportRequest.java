package org.pcenter.io;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcenter.core.Cancellation;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;

/** The files to read into a study, and how. Both front ends fill one in. */
public final class ImportRequest {
  final Map<Part, Source> sources = new EnumMap<>(Part.class);
  Placement placement;
  DistanceKind distance;
  String coordinateSystem;
  boolean directed;
  boolean skipBadRows;
  MergeChoices merge;
  boolean conflictsShown;
  final Set<Part> recalled = EnumSet.noneOf(Part.class);
  List<String> noRoute = List.of();
  Cancellation cancellation = Cancellation.NEVER;

  /** Reads a part from a file, in place of what the study has. */
  public ImportRequest source(Part part, Source source) {
    sources.put(part, source);
    return this;
  }

  /**
   * Merges files of places with those that the study has, in place of replacing them.
   *
   * @param shown whether the planner sees the conflicts, so that they need no warning
   */
  public ImportRequest merge(MergeChoices choices, boolean shown) {
    merge = choices;
    conflictsShown = shown;
    return this;
  }

  /** Reads a part's file as the study's last one was read, where nothing else is said. */
  public ImportRequest recall(Part part) {
    recalled.add(part);
    return this;
  }

  /** Says where facilities will go, which decides whether demand points' site columns are read. */
  public ImportRequest placement(Placement chosen) {
    placement = chosen;
    return this;
  }

  /** Says which distance will be used, which can decide what coordinates mean. */
  public ImportRequest distance(DistanceKind chosen) {
    distance = chosen;
    return this;
  }

  /** Names the system of x and y in files that declare none; null for no such choice. */
  public ImportRequest coordinateSystem(String name) {
    coordinateSystem = name;
    return this;
  }

  /** Says whether a network's edges run one way only. */
  public ImportRequest directed(boolean oneWay) {
    directed = oneWay;
    return this;
  }

  /** Names the values that stand for no route in a matrix or network. */
  public ImportRequest noRoute(List<String> codes) {
    noRoute = List.copyOf(codes);
    return this;
  }

  /** Says whether to go on without rows that cannot be used. */
  public ImportRequest skipBadRows(boolean skip) {
    skipBadRows = skip;
    return this;
  }

  /** Says who hears of long steps, and may stop them. */
  public ImportRequest cancellation(Cancellation listener) {
    cancellation = listener;
    return this;
  }
}

package org.pcenter.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Study;

/** Finds existing facilities that stand so close together that they may be buildings of one. */
public final class NearbyFacilities {
  private NearbyFacilities() {}

  /**
   * Returns the groups of two or more in which each is within some metres of another, all in the
   * study's order. Coordinates without a unit count as metres.
   */
  public static List<List<ExistingFacility>> groups(Study study, double metres) {
    List<ExistingFacility> located =
        study.getExisting().stream().filter(place -> Studies.location(place) != null).toList();
    List<Point> at = located.stream().map(Studies::location).toList();
    ToDoubleBiFunction<Point, Point> apart = Length.metresApart(study);
    int[] northward =
        IntStream.range(0, at.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> at.get(k).y()))
            .mapToInt(k -> k)
            .toArray();
    int[] parent = IntStream.range(0, at.size()).toArray();
    for (int a = 0; a < northward.length; a++) {
      Point here = at.get(northward[a]);
      for (int b = a + 1;
          b < northward.length
              && apart.applyAsDouble(here, new Point(here.x(), at.get(northward[b]).y())) <= metres;
          b++) {
        if (apart.applyAsDouble(here, at.get(northward[b])) <= metres) {
          parent[root(parent, northward[b])] = root(parent, northward[a]);
        }
      }
    }
    Map<Integer, List<ExistingFacility>> groups = new LinkedHashMap<>();
    for (int k = 0; k < parent.length; k++) {
      groups.computeIfAbsent(root(parent, k), any -> new ArrayList<>()).add(located.get(k));
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private static int root(int[] parent, int member) {
    int k = member;
    while (parent[k] != k) {
      parent[k] = parent[parent[k]];
      k = parent[k];
    }
    return k;
  }
}

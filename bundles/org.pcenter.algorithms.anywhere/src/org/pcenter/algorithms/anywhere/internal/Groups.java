package org.pcenter.algorithms.anywhere.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.plans.Layout;
import org.pcenter.algorithms.anywhere.internal.plans.Measurement;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.PlanChecker;

/**
 * The demand points in groups of neighbours with one alpha, to bound a coverage that has too many
 * points to solve. A group stands at one of its points, with all their population, and its standard
 * is longer by the way to each member. So whatever covers a member covers the group.
 */
final class Groups {
  /** More groups at first give a better first bound, later. */
  private static final int FIRST_COUNT = 100;

  private static final double GROWTH = 1.6;

  private final Setting setting;
  private final Space space;
  private final PriorityQueue<Group> groups =
      new PriorityQueue<>(Comparator.comparingDouble(group -> -group.looseness));

  /** The looseness is the spread times the population, and is 0 only for a single point. */
  @SuppressWarnings("ArrayRecordComponent") // A group is equal only to itself.
  private record Group(int[] members, int centre, double spread, double looseness) {}

  Groups(Setting setting) {
    this.setting = setting;
    space = setting.space();
    Arrays.stream(setting.allPoints())
        .boxed()
        .collect(
            Collectors.groupingBy(
                point -> setting.point(point).alpha(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(same -> add(same.stream().mapToInt(Integer::intValue).toArray()));
    splitInto(Math.min(FIRST_COUNT, setting.allPoints().length / 3.0));
  }

  int count() {
    return groups.size();
  }

  /** Returns whether every point stands for itself. */
  boolean isExact() {
    return groups.size() == setting.allPoints().length;
  }

  /** Makes more groups. Points that a layout leaves farthest beyond the cap get their own. */
  void refine(Layout layout) {
    if (layout != null && Double.isFinite(setting.problem().maxRadius())) {
      Measurement measured = new Measurement(setting, layout);
      Arrays.stream(setting.allPoints())
          .filter(it -> !PlanChecker.isWithin(measured.weighted(it), setting.problem().maxRadius()))
          .boxed()
          .sorted(Comparator.comparingDouble(point -> -measured.weighted(point)))
          .limit(groups.size() / 8)
          .forEach(this::isolate);
    }
    splitInto(GROWTH * groups.size());
  }

  /** Gives a point a group of its own. */
  void isolate(int point) {
    for (Group group : groups) {
      if (group.members.length > 1 && Arrays.stream(group.members).anyMatch(it -> it == point)) {
        groups.remove(group);
        add(new int[] {point});
        add(Arrays.stream(group.members).filter(it -> it != point).toArray());
        return;
      }
    }
  }

  /** Returns the groups' problem of the most coverage. */
  SiteProblem covering(IntToDoubleFunction standardOf, double backupStandard) {
    List<Group> ordered = groups.stream().sorted(Comparator.comparingInt(Group::centre)).toList();
    List<DemandPoint> rows = new ArrayList<>();
    double spread = 0;
    for (Group group : ordered) {
      double standard = 0;
      double population = 0;
      for (int member : group.members) {
        standard = Math.max(standard, standardOf.applyAsDouble(member) + way(member, group.centre));
        population += setting.point(member).population();
      }
      DemandPoint at = setting.point(group.centre);
      rows.add(
          new DemandPoint(
              at.id(), at.location(), at.alpha(), at.weight(), 0, population, standard));
      spread = Math.max(spread, group.spread);
    }
    return SiteProblem.covering(
        setting, ordered.stream().mapToInt(Group::centre).toArray(), rows, backupStandard + spread);
  }

  private void splitInto(double wanted) {
    int all = setting.allPoints().length;
    while (groups.size() < (GROWTH * wanted >= all ? all : wanted)) {
      setting.cancellation().check();
      Group group = groups.remove();
      int one = farthest(group.members, group.centre);
      int other = farthest(group.members, one);
      int[] sorted =
          Arrays.stream(group.members)
              .boxed()
              .sorted(Comparator.comparingDouble(point -> way(point, one) - way(point, other)))
              .mapToInt(Integer::intValue)
              .toArray();
      long nearOne = Arrays.stream(sorted).filter(it -> way(it, one) < way(it, other)).count();
      int cut = nearOne == 0 ? sorted.length / 2 : (int) nearOne;
      add(Arrays.copyOf(sorted, cut));
      add(Arrays.copyOfRange(sorted, cut, sorted.length));
    }
  }

  /** The centre is the member that is least far from both ends of the group. */
  private void add(int[] members) {
    int one = farthest(members, members[0]);
    int other = farthest(members, one);
    int centre = least(members, point -> Math.max(way(point, one), way(point, other)));
    double spread = way(centre, farthest(members, centre));
    double population =
        Arrays.stream(members).mapToDouble(k -> setting.point(k).population()).sum();
    double looseness = members.length == 1 ? 0 : Math.max(Double.MIN_VALUE, spread * population);
    groups.add(new Group(members, centre, spread, looseness));
  }

  private int farthest(int[] members, int from) {
    return least(members, point -> -way(point, from));
  }

  private static int least(int[] members, IntToDoubleFunction key) {
    return Arrays.stream(members)
        .reduce((a, b) -> key.applyAsDouble(a) <= key.applyAsDouble(b) ? a : b)
        .orElseThrow();
  }

  private double way(int a, int b) {
    return space.distance(space.spot(a), space.spot(b));
  }
}

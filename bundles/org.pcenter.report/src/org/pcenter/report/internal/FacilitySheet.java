package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Sites;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Review;

/** Each facility with the demand that it serves, and then those that the plan does without. */
final class FacilitySheet {
  private FacilitySheet() {}

  /** Fills a sheet. */
  static void write(Page page, Review review, CheckedPlan plan) {
    int count = plan.facilities().size();
    int[] first = new int[count];
    int[] backup = new int[count];
    int[] outside = new int[count];
    double[] people = new double[count];
    double[] sum = new double[count];
    double[] farthest = new double[count];
    for (int i = 0; i < plan.problem().demand().size(); i++) {
      for (int rank = 0; rank < plan.assignedCount(i); rank++) {
        int f = plan.assignedFacility(i, rank);
        (rank == 0 ? first : backup)[f]++;
        outside[f] += rank == 0 && plan.isOutside(i) ? 1 : 0;
        people[f] += rank == 0 ? review.population(i) : 0;
        sum[f] += plan.assignedDistance(i, rank);
        farthest[f] = Math.max(farthest[f], plan.assignedDistance(i, rank));
      }
    }
    List<OpenFacility> open = plan.facilities();
    List<Listed> listed = listed(review, plan);
    Fields fields = new Fields();
    fields.add(Column.text("Facility"), f -> listed.get(f).id());
    fields.add(Column.text("Kind"), f -> listed.get(f).kind());
    fields.addIf(
        !plan.problem().isAnywhere(),
        Column.text("Site"),
        f -> f >= count || open.get(f).site() == null ? null : open.get(f).site().id());
    fields.addPosition(review, listed.size(), f -> listed.get(f).location());
    fields.endRowsAt(count);
    fields.addIf(
        plan.problem().hasDelays(), Column.distance("Delay", review), f -> Sites.delay(plan, f));
    fields.add(Column.count("Points served first"), f -> first[f]);
    fields.addIf(
        plan.problem().objective().allowsUnserved(),
        Column.count("Of those, outside"),
        f -> outside[f]);
    fields.addIf(review.hasBackup(), Column.count("Points served as backup"), f -> backup[f]);
    fields.addIf(
        review.hasPopulation(),
        Column.amount("Population served first", Arrays.stream(people)),
        f -> people[f]);
    fields.add(Column.distance("Mean distance", review), f -> sum[f] / (first[f] + backup[f]));
    fields.add(
        Column.distance("Largest distance", review),
        f -> first[f] + backup[f] == 0 ? null : farthest[f]);
    boolean capacities = plan.problem().hasCapacities();
    IntFunction<Double> capacity =
        f -> Double.isFinite(open.get(f).capacity()) ? open.get(f).capacity() : Double.NaN;
    fields.addIf(
        capacities || plan.problem().demand().stream().anyMatch(point -> point.load() != 1),
        Column.amount("Load", IntStream.range(0, count).mapToDouble(plan::load)),
        plan::load);
    fields.addIf(
        capacities,
        Column.amount("Capacity", open.stream().mapToDouble(OpenFacility::capacity)),
        capacity);
    fields.addIf(
        capacities,
        Column.percent("Utilisation"),
        f -> plan.load(f) == 0 ? 0 * capacity.apply(f) : plan.load(f) / capacity.apply(f));
    fields.endRowsAt(Integer.MAX_VALUE);
    FacilityNames names = review.names();
    fields.add(
        Column.text("Name"), f -> f < count ? names.name(f) : names.existing(listed.get(f).id()));
    fields.add(
        Column.text("Where"),
        f -> f < count ? names.where(f) : names.whereExisting(listed.get(f).id()));
    Map<String, Double> today = review.servedFirstToday();
    fields.addIf(
        !today.isEmpty(),
        Column.amount(
            (review.hasPopulation() ? "Population" : "Points") + " nearest today",
            today.values().stream().mapToDouble(value -> value)),
        f -> f < count && !open.get(f).existing() ? null : today.get(listed.get(f).id()));
    addOtherColumns(fields, review.scenario(), open, listed);
    fields.write(page, 0, listed.size());
  }

  /** A new facility has the columns of its site. */
  private static void addOtherColumns(
      Fields fields, Scenario scenario, List<OpenFacility> open, List<Listed> listed) {
    Map<String, Place> existing = new HashMap<>();
    Map<String, Place> hosts = new HashMap<>();
    Studies.of(scenario).getExisting().forEach(place -> existing.put(place.getId(), place));
    Studies.hosts(scenario).forEach(place -> hosts.put(place.getId(), place));
    fields.addOtherColumns(
        Stream.of(hosts, existing)
            .flatMap(places -> places.values().stream().limit(1))
            .map(OtherColumns::of)
            .toList(),
        f ->
            f >= open.size() || open.get(f).existing()
                ? existing.get(listed.get(f).id())
                : open.get(f).site() == null ? null : hosts.get(open.get(f).site().id()));
  }

  private record Listed(String id, String kind, Point location) {}

  private static List<Listed> listed(Review review, CheckedPlan plan) {
    Set<String> kept =
        review.scenario().getKept().stream().map(Place::getId).collect(Collectors.toSet());
    List<Listed> listed = new ArrayList<>();
    for (OpenFacility open : plan.facilities()) {
      String kind =
          !open.existing() ? "new" : kept.contains(open.id()) ? "existing, kept" : "existing";
      listed.add(new Listed(open.id(), kind, open.location()));
    }
    plan.closed()
        .forEach(
            closed -> listed.add(new Listed(closed.id(), "closed by the plan", closed.location())));
    review
        .scenario()
        .getClosed()
        .forEach(off -> listed.add(new Listed(off.getId(), "closed", Studies.location(off))));
    return listed;
  }
}

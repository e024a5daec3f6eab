package org.pcenter.io.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.io.roles.Role;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/**
 * The names and other columns that follow an export's own. One that would be taken for those, or
 * for a position when the export is read again, gets "file_" in front.
 *
 * @param <T> what stands for a row
 */
final class TextColumns<T> {
  private static final Pattern OWN =
      Pattern.compile(
          "(?i)(facility|distance)_\\d+|id|kind|demand|rank|facility|site|distance|unit|outside|existing|alpha|weight|name|facility_name");

  private final Map<String, Function<T, String>> columns = new LinkedHashMap<>();

  private TextColumns() {}

  /** Returns the columns of the demand points, which go by their id. */
  static TextColumns<String> ofDemand(Study study) {
    TextColumns<String> texts = new TextColumns<>();
    OtherColumns others = OtherColumns.ofDemand(study);
    boolean named = study.getDemand().stream().anyMatch(point -> !point.getName().isEmpty());
    Map<String, Place> points =
        byId(named || !others.names().isEmpty() ? study.getDemand() : List.of());
    if (named) {
      texts.columns.put("name", id -> points.containsKey(id) ? points.get(id).getName() : "");
    }
    texts.addOthers(others.names(), points::get);
    return texts;
  }

  /** Returns the columns of a plan's facilities, by number: those of its site, or its own. */
  static TextColumns<Integer> ofFacilities(
      CheckedPlan plan, Scenario scenario, IntFunction<String> names) {
    TextColumns<Integer> texts = new TextColumns<>();
    if (areNamed(plan, names)) {
      texts.columns.put("name", names::apply);
    }
    Map<String, Place> hosts = byId(Studies.hosts(scenario));
    Map<String, Place> existing = byId(Studies.of(scenario).getExisting());
    List<Place> places =
        plan.facilities().stream()
            .map(
                facility ->
                    facility.existing()
                        ? existing.get(facility.id())
                        : facility.site() == null ? null : hosts.get(facility.site().id()))
            .toList();
    texts.addOthers(
        places.stream()
            .filter(Objects::nonNull)
            .flatMap(place -> OtherColumns.of(place).names().stream())
            .distinct()
            .toList(),
        places::get);
    return texts;
  }

  /** Returns whether any facility is called otherwise than by its id. */
  static boolean areNamed(CheckedPlan plan, IntFunction<String> names) {
    return IntStream.range(0, plan.facilities().size())
        .anyMatch(k -> !names.apply(k).equals(plan.facilities().get(k).id()));
  }

  List<String> headings() {
    return List.copyOf(columns.keySet());
  }

  List<String> values(T row) {
    return columns.values().stream().map(column -> column.apply(row)).toList();
  }

  private void addOthers(List<String> names, Function<T, Place> placeOf) {
    for (String name : names) {
      String heading = name;
      while (OWN.matcher(heading).matches()
          || isPosition(heading)
          || columns.containsKey(heading)) {
        heading = "file_" + heading;
      }
      Map<Class<?>, Integer> indexes = new HashMap<>();
      columns.put(
          heading,
          row -> {
            Place place = placeOf.apply(row);
            int index =
                place == null
                    ? -1
                    : indexes.computeIfAbsent(
                        place.getClass(), kind -> OtherColumns.of(place).names().indexOf(name));
            return index < 0 ? "" : OtherColumns.cell(place, index);
          });
    }
  }

  private static boolean isPosition(String name) {
    return Stream.of(Role.X, Role.Y, Role.LON, Role.LAT, Role.ID)
        .anyMatch(role -> role.isNamedBy(name));
  }

  private static Map<String, Place> byId(List<? extends Place> places) {
    Map<String, Place> byId = new HashMap<>();
    places.forEach(place -> byId.put(place.getId(), place));
    return byId;
  }
}

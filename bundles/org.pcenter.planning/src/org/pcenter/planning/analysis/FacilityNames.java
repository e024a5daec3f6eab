package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Differences;
import org.pcenter.planning.ExistingFacilities;
import org.pcenter.planning.ScenarioRoads;

/**
 * What people call a plan's facilities, and where they would say that these are. Facilities are
 * numbered as in {@link CheckedPlan#facilities}. Scripts go by ids, which no name changes.
 */
public final class FacilityNames {
  /** The first group of a UUID is enough to tell a few facilities apart. */
  private static final Pattern UUID =
      Pattern.compile("^\\{?(\\p{XDigit}{8})(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}}?$");

  private final Scenario scenario;
  private final List<OpenFacility> facilities;
  private final Map<String, Place> hosts = new HashMap<>();
  private final Map<String, String> existing = new HashMap<>();
  private final Map<String, Place> vague = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private Landmarks landmarks;

  private FacilityNames(Scenario scenario, List<OpenFacility> facilities) {
    this.scenario = scenario;
    this.facilities = facilities;
    Studies.hosts(scenario).forEach(host -> hosts.put(host.getId(), host));
    Map<String, Long> uses =
        Studies.of(scenario).getExisting().stream()
            .collect(Collectors.groupingBy(FacilityNames::brief, Collectors.counting()));
    for (Place place : Studies.of(scenario).getExisting()) {
      boolean shared = uses.get(brief(place)) > 1;
      existing.put(
          place.getId(),
          !shared
              ? brief(place)
              : !isCode(place) ? of(place) + " (" + shortened(place.getId()) + ")" : place.getId());
      existing.putIfAbsent(place.getId() + ExistingFacilities.MOVED, existing.get(place.getId()));
      if (shared || isCode(place)) {
        vague.put(place.getId(), place);
      }
    }
    Set<String> taken = new HashSet<>(existing.values());
    List<NewFacility> built =
        facilities.stream()
            .filter(facility -> !facility.existing())
            .map(NewFacilities::of)
            .toList();
    NewFacilities.inheritNames(built, scenario);
    Iterator<NewFacility> own = built.iterator();
    for (OpenFacility facility : facilities) {
      if (facility.existing()) {
        names.add(existing(facility.id()));
      } else {
        String name =
            Optional.of(own.next().getName().strip())
                .filter(given -> !given.isEmpty())
                .or(() -> siteName(facility))
                .orElse(facility.id());
        names.add(taken.add(name) ? name : name + " (" + facility.id() + ")");
      }
    }
  }

  /**
   * Names the facilities of any plan for a scenario. A new one has the name that the planner gave
   * to the one at the same place in the scenario's draft, result or fixed facilities.
   */
  public static FacilityNames of(Scenario scenario, CheckedPlan plan) {
    return new FacilityNames(scenario, plan.facilities());
  }

  /** Names only the existing facilities, for where there is no plan. */
  public static FacilityNames of(Scenario scenario) {
    return new FacilityNames(scenario, List.of());
  }

  /** Returns a place's name or, if it has none, its id, postcode or address. */
  public static String of(Place place) {
    return Landmarks.label(place).orElse(place.getId());
  }

  /** Returns a facility's short name, which no other has: its own, its site's, or else its id. */
  public String name(int facility) {
    return names.get(facility);
  }

  /** Returns the short name of an existing facility, open or closed, by its id. */
  public String existing(String id) {
    return existing.getOrDefault(id, id);
  }

  /**
   * Returns where a facility is, such as "at Oak Lane School" or "300 m from Oak Lane School". It
   * is empty where the name says it all, and where nothing nearby has a name.
   */
  public String where(int facility) {
    OpenFacility open = facilities.get(facility);
    if (open.existing()) {
      return vague.containsKey(open.id())
          ? near(open.location(), of(vague.get(open.id())), true)
          : "";
    }
    Place host = open.site() == null ? null : hosts.get(open.site().id());
    if (host == null) {
      return near(open.location(), "", true);
    }
    Optional<String> site = siteName(open);
    String at =
        site.filter(name(facility)::startsWith).isPresent()
            ? ""
            : "at "
                + site.orElse(
                    (host instanceof DemandPoint ? "demand point " : "site ") + host.getId());
    String near = !Landmarks.hasName(host) ? near(open.location(), of(host), site.isEmpty()) : "";
    // A site's code is in the planner's own list, but a demand point's helps nobody to find it.
    if (site.isEmpty() && host instanceof DemandPoint && !near.isEmpty()) {
      return near;
    }
    return at.isEmpty() || near.isEmpty() ? at + near : at + ", " + near;
  }

  /** Returns a facility's name with where it is, such as "F1 (300 m from Oak Lane School)". */
  public String describe(int facility) {
    return withPlace(name(facility), where(facility));
  }

  /**
   * Returns {@link #where} a facility is or, where its site's name says that, the site's address.
   */
  String address(int facility) {
    String where = where(facility);
    return !where.isEmpty()
        ? where
        : Optional.ofNullable(facilities.get(facility).site())
            .map(site -> hosts.get(site.id()))
            .flatMap(Landmarks::address)
            .filter(address -> !name(facility).startsWith(address))
            .orElse("");
  }

  /** Returns a new facility's place in words that hold in any plan, so without its number. */
  public String place(int facility) {
    OpenFacility open = facilities.get(facility);
    if (!name(facility).equals(open.id())) {
      return name(facility);
    }
    String where = where(facility).replaceFirst("^at ", "");
    return !where.isEmpty()
        ? where
        : open.site() != null ? open.site().id() : place(open.location());
  }

  /** Returns a position by its nearest named place, or else by its coordinates. */
  public String place(Point position) {
    String where = where(position).replaceFirst("^at ", "");
    return where.isEmpty() ? Words.number(position.x()) + ", " + Words.number(position.y()) : where;
  }

  /** Returns an existing facility's name, and where it is today if it has only a code. */
  public String describeExisting(String id) {
    return withPlace(existing(id), whereExisting(id));
  }

  /** Returns where an existing facility is today; empty where its name says it all. */
  public String whereExisting(String id) {
    Place place = vague.get(id);
    return place == null ? "" : near(Studies.location(place), of(place), true);
  }

  /** Returns any place's name, or its id with where it is if that is only a code. */
  public String describe(Place place) {
    return withPlace(brief(place), isCode(place) ? near(Studies.location(place), "", true) : "");
  }

  /** Returns where any position is, by its nearest named place; empty if there is none. */
  public String where(Point position) {
    return near(position, "", true);
  }

  /** Returns how the scenario differs from its study, with positions told by these names. */
  public Differences differences() {
    return new Differences(scenario, this::where);
  }

  private static boolean isCode(Place place) {
    return Landmarks.label(place).isEmpty();
  }

  private static String brief(Place place) {
    return shortened(of(place));
  }

  private static String shortened(String id) {
    return UUID.matcher(id).replaceFirst("$1");
  }

  private static String withPlace(String name, String where) {
    return where.isEmpty() ? name : name + " (" + where + ")";
  }

  private synchronized String near(Point position, String itself, boolean byIdToo) {
    if (position == null) {
      return "";
    }
    Optional<String> onMap = ScenarioRoads.where(scenario, position);
    if (onMap.isPresent()) {
      return onMap.get();
    }
    landmarks = landmarks == null ? new Landmarks(scenario) : landmarks;
    return landmarks.describe(position, itself, byIdToo).orElse("");
  }

  private Optional<String> siteName(OpenFacility facility) {
    return Optional.ofNullable(facility.site())
        .map(site -> hosts.get(site.id()))
        .flatMap(Landmarks::label);
  }
}

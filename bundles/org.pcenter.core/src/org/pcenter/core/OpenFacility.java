package org.pcenter.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An existing or new facility of a checked plan, as users see it.
 *
 * @param id an existing facility's own; F1, F2 and so on for new ones
 * @param site the site that it stands at, or null
 * @param location null where the data has no coordinates
 * @param existing whether it is open today
 * @param capacity infinite without a limit
 */
public record OpenFacility(
    String id, Site site, Point location, boolean existing, double capacity) {
  /** Lists the existing facilities and then the given new ones. */
  static List<OpenFacility> all(Problem problem, List<Facility> placed) {
    Map<String, Site> siteOfExisting = new HashMap<>();
    problem.existing().forEach(facility -> siteOfExisting.put(facility.id(), null));
    for (Site site : problem.sites()) {
      siteOfExisting.replace(site.id(), site);
    }
    List<OpenFacility> open = new ArrayList<>();
    for (ExistingFacility facility : problem.existing()) {
      open.add(
          new OpenFacility(
              facility.id(),
              siteOfExisting.get(facility.id()),
              facility.location(),
              true,
              facility.capacity()));
    }
    int number = 0;
    for (Facility facility : placed) {
      do {
        number++;
      } while (siteOfExisting.containsKey("F" + number));
      Site site = problem.isAnywhere() ? null : problem.sites().get(facility.site());
      open.add(
          new OpenFacility(
              "F" + number,
              site,
              facility.location(),
              false,
              site == null ? Double.POSITIVE_INFINITY : site.capacity()));
    }
    return List.copyOf(open);
  }
}

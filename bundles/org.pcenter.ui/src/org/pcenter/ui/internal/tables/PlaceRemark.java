package org.pcenter.ui.internal.tables;

import java.util.Optional;
import java.util.stream.Collectors;
import org.pcenter.core.OpenFacility;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Overrides;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;

/** What the scenario and the plan on the map make of a place, for a column of its table. */
final class PlaceRemark {
  private PlaceRemark() {}

  static String title(Part part, String unit) {
    return part == Part.DEMAND
        ? Measure.heading(unit)
        : part == Part.SITES ? "In the plan" : "In this scenario";
  }

  static String of(Session session, Part part, Place place, int index) {
    if (session.scenario().getClosed().contains(place)) {
      return "closed";
    }
    if (part == Part.SITES
        && session.assessment().filter(now -> now.projected().barredSites.get(index)).isPresent()) {
      return "barred by the land";
    }
    Optional<DisplayedPlan> plan = session.displayedPlan();
    if (part == Part.EXISTING) {
      return plan.stream()
              .flatMap(shown -> shown.plan().closed().stream())
              .anyMatch(closed -> closed.id().equals(place.getId()))
          ? "closed by the plan"
          : Overrides.of(session.scenario()).isMoved(place) ? "moved" : "open";
    }
    return plan.map(
            shown ->
                part == Part.DEMAND ? distance(session, shown, index) : facilities(shown, place))
        .orElse("");
  }

  private static String distance(Session session, DisplayedPlan shown, int point) {
    if (point >= shown.distances().length) {
      return "";
    }
    double distance = shown.distances()[point];
    return session.assessment().orElseThrow().distance(distance)
        + (Double.isFinite(distance) && shown.shading().isOutside(point) ? ", outside" : "");
  }

  private static String facilities(DisplayedPlan shown, Place site) {
    return shown.plan().facilities().stream()
        .filter(facility -> facility.site() != null && facility.site().id().equals(site.getId()))
        .map(OpenFacility::id)
        .collect(Collectors.joining(", "));
  }
}

package org.pcenter.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** The positions that scenarios hold of their own: moved, fixed and dragged facilities. */
final class PlacedByHand {
  private PlacedByHand() {}

  /** Takes them along to a new coordinate system or, failing that, says that they stay. */
  static void follow(
      Study study, CoordinateSystem from, CoordinateSystem to, Consumer<String> warn) {
    for (Scenario scenario : study.getScenarios()) {
      List<PlaceOverride> moves =
          scenario.getOverrides().stream()
              .filter(it -> it.getKind() == OverrideKind.POSITION)
              .toList();
      List<NewFacility> facilities =
          NewFacilities.byHand(scenario).filter(it -> NewFacilities.location(it) != null).toList();
      if (from.equals(to) || (moves.isEmpty() && facilities.isEmpty())) {
        continue;
      }
      if (!from.reaches(to)) {
        warn.accept(
            "The facilities that scenario "
                + scenario.getName()
                + " places by hand keep their coordinates, though"
                + " the study's coordinate system has changed. Check them on the map.");
        continue;
      }
      UnaryOperator<Point> known = from.to(to);
      UnaryOperator<Point> conversion =
          at ->
              Optional.ofNullable(known.apply(at))
                  .orElseThrow(
                      () ->
                          new InputException(
                              "Scenario "
                                  + scenario.getName()
                                  + " places a facility by hand outside "
                                  + from.name()
                                  + ". Reset that change first."));
      for (PlaceOverride move : moves) {
        Point at = conversion.apply((Point) Overrides.value(move));
        move.setX(at.x());
        move.setY(at.y());
      }
      for (NewFacility facility : facilities) {
        Point at = conversion.apply(NewFacilities.location(facility));
        facility.setX(at.x());
        facility.setY(at.y());
      }
    }
  }
}

package org.pcenter.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;

/** The new facilities that a scenario holds: in its results, in its draft, and fixed. */
public final class NewFacilities {
  private NewFacilities() {}

  /** Returns a plan's new facilities as a study holds them, without names. */
  public static List<NewFacility> of(CheckedPlan plan) {
    return plan.facilities().stream()
        .filter(facility -> !facility.existing())
        .map(NewFacilities::of)
        .toList();
  }

  /** Returns one of them so. */
  public static NewFacility of(OpenFacility facility) {
    NewFacility saved = StudyFactory.eINSTANCE.createNewFacility();
    saved.setSite(facility.site() == null ? null : facility.site().id());
    if (facility.location() != null) {
      saved.setX(facility.location().x());
      saved.setY(facility.location().y());
    }
    return saved;
  }

  /** Returns where a facility stood when it was saved, or null. */
  public static Point location(NewFacility facility) {
    return Studies.point(facility.getX(), facility.getY());
  }

  /** Returns a scenario's draft, its result and its trade-off, as far as it has them. */
  public static Stream<Result> results(Scenario scenario) {
    return Stream.concat(
            Stream.of(scenario.getDraft(), scenario.getResult()), scenario.getTradeOff().stream())
        .filter(Objects::nonNull);
  }

  /** Returns the facilities that the planner has placed or fixed. */
  public static Stream<NewFacility> byHand(Scenario scenario) {
    return Stream.concat(
        scenario.getFixed().stream(),
        results(scenario)
            .filter(result -> result.getDoubt() == ResultDoubt.BY_HAND)
            .flatMap(result -> result.getFacilities().stream()));
  }

  /**
   * Returns for each of some facilities the one among others that stands at the same place, or
   * null. Several at one place are paired in their order.
   */
  public static List<NewFacility> pair(List<NewFacility> some, List<NewFacility> others) {
    List<NewFacility> left = new ArrayList<>(others);
    List<NewFacility> partners = new ArrayList<>();
    for (NewFacility facility : some) {
      NewFacility partner =
          left.stream().filter(other -> isSamePlace(facility, other)).findFirst().orElse(null);
      left.remove(partner);
      partners.add(partner);
    }
    return partners;
  }

  /** Returns the lists whose facilities the planner can name, the one in view first. */
  public static Stream<List<NewFacility>> named(Scenario scenario) {
    return Stream.concat(
        Stream.of(scenario.getDraft(), scenario.getResult())
            .filter(Objects::nonNull)
            .map(Result::getFacilities),
        Stream.of(scenario.getFixed()));
  }

  /** Gives some facilities without a name those that a scenario has at the same places. */
  public static void inheritNames(List<NewFacility> heirs, Scenario scenario) {
    named(scenario)
        .forEach(
            named -> {
              List<NewFacility> partners = pair(heirs, named);
              for (int k = 0; k < heirs.size(); k++) {
                NewFacility partner = partners.get(k);
                if (partner != null
                    && heirs.get(k).getName().isEmpty()
                    && heirs.stream().noneMatch(heir -> heir.getName().equals(partner.getName()))) {
                  heirs.get(k).setName(partner.getName());
                }
              }
            });
  }

  private static boolean isSamePlace(NewFacility a, NewFacility b) {
    return (a.getSite() != null && b.getSite() != null)
        ? a.getSite().equals(b.getSite())
        : location(a) != null && location(a).equals(location(b));
  }
}

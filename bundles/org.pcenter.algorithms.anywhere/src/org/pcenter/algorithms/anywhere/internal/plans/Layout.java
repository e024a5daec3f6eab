package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Point;

/** A plan in the making: the places of new facilities, and the existing ones that close. */
public record Layout(List<Point> places, List<Integer> closed) {
  public static Layout of(Plan plan) {
    return new Layout(plan.facilities().stream().map(Facility::location).toList(), plan.closed());
  }

  public Plan toPlan() {
    return Plan.of(places.stream().map(Facility::at).toList()).closing(closed);
  }

  Layout at(List<Point> others) {
    return new Layout(List.copyOf(others), closed);
  }

  /** Returns it with a facility moved. */
  Layout with(int facility, Point place) {
    List<Point> next = new ArrayList<>(places);
    next.set(facility, place);
    return at(next);
  }
}

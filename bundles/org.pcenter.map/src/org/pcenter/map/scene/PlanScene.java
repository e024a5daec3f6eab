package org.pcenter.map.scene;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;

/**
 * What the map shows of a plan.
 *
 * @param worst the points that are served worst
 * @param deciding the points that together rule out a smaller radius
 * @param names of the plan's facilities
 * @param byStation whether each facility has the colouring's key of its own number
 * @param other the plan that the colours compare it with, if they do
 */
public record PlanScene(
    Shading shading,
    List<Integer> worst,
    List<Integer> deciding,
    List<String> names,
    Bands bands,
    Colouring colouring,
    boolean byStation,
    List<Circles> circles,
    Optional<Comparison> other) {

  public CheckedPlan plan() {
    return shading.plan();
  }
}

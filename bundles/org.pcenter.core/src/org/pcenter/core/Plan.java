package org.pcenter.core;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The new facilities, those at required sites included. Two at one site are two entries. */
public final class Plan {
  private final List<Facility> facilities;
  private final int[] assignments;

  private final List<Integer> closed;

  private Plan(List<Facility> facilities, int[] assignments, List<Integer> closed) {
    this.closed = closed;
    this.facilities = List.copyOf(facilities);
    this.assignments = assignments;
  }

  /** Returns a plan in which every demand point goes to its nearest facilities. */
  public static Plan of(List<Facility> facilities) {
    return new Plan(facilities, null, List.of());
  }

  /**
   * Returns a plan for a problem with capacities.
   *
   * @param assignments for each demand point in turn, the numbers of its alpha facilities; the
   *     existing ones that stay open count from 0, and the plan's follow them
   */
  public static Plan assigned(List<Facility> facilities, int[] assignments) {
    return new Plan(facilities, assignments.clone(), List.of());
  }

  /** Returns this plan with some existing facilities closed, by their indexes in the problem. */
  public Plan closing(Collection<Integer> existing) {
    return new Plan(facilities, assignments, existing.stream().distinct().sorted().toList());
  }

  /** Returns the indexes of the existing facilities that it closes, in rising order. */
  public List<Integer> closed() {
    return closed;
  }

  public List<Facility> facilities() {
    return facilities;
  }

  /** Returns a copy of the assignments, if the plan has its own. */
  public Optional<int[]> assignments() {
    return Optional.ofNullable(assignments).map(int[]::clone);
  }

  @Override
  public String toString() {
    return facilities + (closed.isEmpty() ? "" : " closing " + closed);
  }
}

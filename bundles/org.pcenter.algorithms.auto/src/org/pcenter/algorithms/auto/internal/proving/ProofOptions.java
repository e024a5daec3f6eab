package org.pcenter.algorithms.auto.internal.proving;

import java.util.List;
import org.pcenter.core.algorithm.Parameter;

/** The options that steer how a radius is ruled out. */
public final class ProofOptions {
  public static final Parameter PROOF =
      Parameter.choice(
          "proof",
          "What rules out a radius: all methods in a race, or only the sweep, the sweep by regions,"
              + " the branching tree or the cover solver. The cover solver takes over where the"
              + " others do not apply.",
          List.of("all", "sweep", "regions", "tree", "solver"));
  public static final Parameter SWEEP_MEMORY =
      Parameter.integer(
          "sweep-memory",
          "The share of the heap, in percent, that the sweep may use before it leaves the proof to"
              + " the other methods.",
          40,
          0,
          70);

  private ProofOptions() {}
}

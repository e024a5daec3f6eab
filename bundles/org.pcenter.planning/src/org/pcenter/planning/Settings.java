package org.pcenter.planning;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.pcenter.model.study.Scenario;

/**
 * How to solve.
 *
 * @param coverSolver empty for the best that is installed
 * @param timeLimit in seconds for each solve; infinite for none
 */
public record Settings(
    String algorithm,
    String coverSolver,
    Map<String, String> options,
    double timeLimit,
    int threads,
    long seed) {
  /** Keeps its own copy of the options. */
  public Settings {
    options = Map.copyOf(options);
  }

  /** Returns a scenario's settings. */
  public static Settings of(Scenario scenario) {
    Map<String, String> options = new HashMap<>();
    scenario.getOptions().forEach(option -> options.put(option.getKey(), option.getValue()));
    return new Settings(
        scenario.getAlgorithm(),
        scenario.getCoverSolver(),
        options,
        Objects.requireNonNullElse(scenario.getTimeLimit(), Double.POSITIVE_INFINITY),
        Objects.requireNonNullElse(
            scenario.getThreads(), Runtime.getRuntime().availableProcessors()),
        scenario.getSeed());
  }

  /** Returns these settings for another algorithm. */
  public Settings withAlgorithm(String id, Map<String, String> itsOptions) {
    return new Settings(id, coverSolver, itsOptions, timeLimit, threads, seed);
  }
}

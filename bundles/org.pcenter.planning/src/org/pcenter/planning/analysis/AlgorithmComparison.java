package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;

/** Several algorithms on one problem, one after the other, each with the whole time limit. */
public final class AlgorithmComparison {
  private AlgorithmComparison() {}

  /**
   * One algorithm's run.
   *
   * @param refusal why there is no result, or an empty text
   */
  public record Run(String algorithm, Optional<SolveResult> result, String refusal) {}

  /**
   * Runs each algorithm with those of the options that it has. If cancelled, it returns what it
   * has.
   *
   * @throws InputException if an algorithm is not installed, or none has one of the options
   */
  public static List<Run> run(
      Plugins plugins,
      Settings settings,
      List<String> algorithms,
      Problem problem,
      Progress progress) {
    algorithms.forEach(plugins::algorithm);
    Map<String, List<String>> optionsOf = new HashMap<>();
    AlgorithmInfo.ofAll(
            new Plugins(algorithms.stream().map(plugins::algorithm).toList(), List.of()),
            fault -> {})
        .forEach(
            info ->
                optionsOf.put(
                    info.plugin().id(), info.parameters().stream().map(Parameter::name).toList()));
    for (String option : settings.options().keySet()) {
      if (optionsOf.values().stream().noneMatch(names -> names.contains(option))) {
        throw new InputException("None of these algorithms has the option \"" + option + "\".");
      }
    }
    List<Run> runs = new ArrayList<>();
    for (String id : algorithms) {
      if (progress.isCancelled()) {
        break;
      }
      progress.onStep(id, runs.size(), algorithms.size());
      Map<String, String> options = new HashMap<>(settings.options());
      options.keySet().retainAll(optionsOf.getOrDefault(id, List.of()));
      try (Planner planner = new Planner(plugins, settings.withAlgorithm(id, options))) {
        runs.add(
            new Run(id, Optional.of(planner.solve(problem, HeadStart.NONE, false, progress)), ""));
      } catch (InputException e) {
        runs.add(new Run(id, Optional.empty(), e.getMessage()));
      }
    }
    return runs;
  }
}

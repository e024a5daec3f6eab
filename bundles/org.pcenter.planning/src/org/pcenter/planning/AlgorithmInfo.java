package org.pcenter.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Parameter;

/** What an algorithm says about itself, asked once and safely. */
public record AlgorithmInfo(
    Plugin<Algorithm> plugin, boolean exact, Set<Feature> features, List<Parameter> parameters) {
  /**
   * Asks an algorithm.
   *
   * @throws InputException naming the plug-in, if it cannot be loaded or does not answer
   */
  public static AlgorithmInfo of(Plugin<Algorithm> plugin) {
    Algorithm algorithm = plugin.create();
    try {
      Set<Feature> features = new TreeSet<>(algorithm.features());
      features.retainAll(Feature.upTo(algorithm.apiLevel()));
      return new AlgorithmInfo(
          plugin,
          algorithm.isExact(),
          Collections.unmodifiableSet(features),
          List.copyOf(algorithm.parameters()));
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          "The plug-in "
              + plugin.id()
              + " ("
              + plugin.bundle()
              + ") failed to describe itself: "
              + e,
          e);
    }
  }

  /** Asks every algorithm, and passes on why any of them cannot be asked. */
  public static List<AlgorithmInfo> ofAll(Plugins plugins, Consumer<String> onFault) {
    List<AlgorithmInfo> all = new ArrayList<>();
    for (Plugin<Algorithm> plugin : plugins.algorithms()) {
      try {
        all.add(of(plugin));
      } catch (InputException e) {
        onFault.accept(e.getMessage());
      }
    }
    return all;
  }

  /** Returns why the algorithm cannot take a problem, if it cannot. */
  public Optional<String> refusal(Problem problem) {
    List<String> missing =
        Feature.of(problem).stream()
            .filter(feature -> !features.contains(feature))
            .map(Feature::label)
            .toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The algorithm "
                + plugin.id()
                + " does not support "
                + Words.list(missing)
                + ". Choose another, such as "
                + Plugins.DEFAULT_ALGORITHM
                + ".");
  }

  /** Refuses options that the algorithm does not have, and values that they cannot take. */
  public void checkOptions(Map<String, String> options) {
    new TreeMap<>(options)
        .forEach(
            (key, value) -> {
              Parameter parameter =
                  parameters.stream()
                      .filter(known -> known.name().equals(key))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "The algorithm "
                                      + plugin.id()
                                      + " has no option \""
                                      + key
                                      + "\". It has "
                                      + (parameters.isEmpty()
                                          ? "none"
                                          : Words.list(
                                              parameters.stream().map(Parameter::name).toList()))
                                      + "."));
              if (!parameter.accepts(value)) {
                throw new InputException(
                    "The option "
                        + key
                        + " must be "
                        + parameter.range()
                        + ", not \""
                        + value
                        + "\".");
              }
            });
  }
}

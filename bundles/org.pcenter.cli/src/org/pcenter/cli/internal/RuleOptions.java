package org.pcenter.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a scenario's rules and settings, apart from p and alpha. */
final class RuleOptions {
  @Mixin final QuestionOptions question = new QuestionOptions();
  @Mixin final AreaOption areas = new AreaOption();

  @Option(
      names = "--max-per-site",
      paramLabel = "N|unlimited",
      description = "The most facilities at one site. Default: 1 at sites, unlimited anywhere.")
  String maxPerSite;

  @Option(
      names = "--min-separation",
      paramLabel = "D",
      description = "How far a new facility must be from every other, as the crow flies.")
  Double minSeparation;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      description = "The capacity of facilities without their own.")
  Double capacity;

  @Option(
      names = "--algorithm",
      paramLabel = "ID",
      description = "See pcenter algorithms. Default: auto.")
  String algorithm;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the algorithm.")
  Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = "--cover-solver",
      paramLabel = "ID",
      description = "What solves the linear and integer programs.")
  String coverSolver;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop each solve after this long, with its best plan.")
  Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: all cores.")
  Integer threads;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "With --threads 1, a seed always gives the same plan.")
  Long seed;

  void applyTo(Scenario scenario) {
    question.applyTo(scenario);
    areas.applyTo(scenario);
    if (maxPerSite != null) {
      scenario.setMaxPerSite(
          maxPerSite.equals("unlimited")
              ? Studies.UNLIMITED
              : Values.whole("--max-per-site", maxPerSite, 1));
    }
    Optional.ofNullable(minSeparation).ifPresent(scenario::setMinSeparation);
    Optional.ofNullable(capacity).ifPresent(scenario::setCapacity);

    Optional.ofNullable(coverSolver).ifPresent(scenario::setCoverSolver);
    Optional.ofNullable(timeLimit).ifPresent(scenario::setTimeLimit);
    Optional.ofNullable(threads).ifPresent(scenario::setThreads);
    Optional.ofNullable(seed).ifPresent(scenario::setSeed);

    if (algorithm != null && !algorithm.equals(scenario.getAlgorithm())) {
      scenario.setAlgorithm(algorithm);
      scenario.getOptions().clear();
    }
    scenario.getOptions().removeIf(option -> options.containsKey(option.getKey()));
    options.forEach((key, value) -> scenario.getOptions().add(Studies.option(key, value)));
  }
}

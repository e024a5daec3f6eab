package org.pcenter.cli.internal;

import java.util.Objects;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Alternatives;
import picocli.CommandLine.Option;

/** Whether to look for further plans, and how good they must be. */
final class AlternativeOptions {
  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description = "Also find up to N further plans that are as good and really differ.")
  Integer count;

  @Option(
      names = "--within",
      paramLabel = "PERCENT",
      description = "An alternative may be this much worse. Default: 0.")
  Double within;

  /** Refuses what cannot be done, before the time of a solve is spent. */
  void check(Problem problem) {
    if (count == null && within != null) {
      throw new InputException(
          "--within applies to alternatives, so say how many to find (--alternatives N).");
    }
    Optional.ofNullable(count)
        .flatMap(asked -> Alternatives.refusal(problem, asked, percent()))
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
  }

  /** Returns nothing if none were asked for. */
  Optional<Alternatives> find(Planner planner, SolveResult result, Progress progress) {
    return Optional.ofNullable(count)
        .map(asked -> Alternatives.find(planner, result, asked, percent(), progress));
  }

  private double percent() {
    return Objects.requireNonNullElse(within, 0.0);
  }
}

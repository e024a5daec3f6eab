package org.pcenter.cli.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pcenter.core.Status;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int PLAN = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> PLAN;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }

  /** Several results succeed if any has a plan, and are infeasible only if all are. */
  static int ofAll(List<Status> statuses) {
    Set<Integer> codes = statuses.stream().map(ExitCode::of).collect(Collectors.toSet());
    return codes.contains(PLAN) ? PLAN : codes.equals(Set.of(INFEASIBLE)) ? INFEASIBLE : UNKNOWN;
  }
}

package org.pcenter.io.merge;

import org.pcenter.model.study.Place;

/** One place in its three versions. Each is null where that side lacks it. */
final class Match {
  /** As the file had it. */
  Place base;

  /** As the study has it. */
  Place mine;

  /** As the file has it now. */
  Place theirs;

  /** What stands for it after the merge. */
  Place merged;

  /** Returns the version that the file's earlier row is likest. */
  Place earlier() {
    return base != null ? base : mine;
  }

  /** Returns the version that the planner knows it by. */
  Place known() {
    return mine != null ? mine : base != null ? base : theirs;
  }
}

package org.pcenter.ui.internal.importing;

import java.util.List;
import org.pcenter.core.Words;
import org.pcenter.io.StudyImport;
import org.pcenter.io.merge.Change;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Study;
import org.pcenter.planning.RoadAccess;

/**
 * The outcome of reading the files, with nothing changed yet.
 *
 * @param reading null if it did not begin
 * @param study null if the files cannot be used
 * @param report what was read, or why it was not
 * @param hasBadRows whether it failed on rows that may be skipped
 */
record Trial(
    StudyImport reading,
    Study study,
    String report,
    boolean hasBadRows,
    int warnings,
    List<RoadAccess.Doubt> doubts) {
  static Trial failed(String reason) {
    return new Trial(null, null, reason, false, 0, List.of());
  }

  List<Change> changes() {
    return study == null ? List.of() : reading.changes();
  }

  /** Returns how many places of each kind the study will have. */
  String counts() {
    return Words.all(
        Part.PLACES.stream()
            .filter(part -> !part.places(study).isEmpty())
            .map(part -> Words.count(part.places(study).size(), part.noun()))
            .toList());
  }
}

package org.pcenter.map.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.map.projection.ProjectedStudy;

/**
 * All that a map shows above its ground.
 *
 * @param notes what is missing from the map, and why
 */
public record MapScene(
    ProjectedStudy projected, Optional<PlanScene> plan, PlaceLabels labels, List<String> notes) {

  /** Returns the places alone. */
  public static MapScene bare(ProjectedStudy projected) {
    return new MapScene(projected, Optional.empty(), PlaceLabels.NONE, List.of());
  }

  /** Returns this scene with further notes. */
  public MapScene noting(List<String> more) {
    return new MapScene(
        projected, plan, labels, Stream.concat(notes.stream(), more.stream()).distinct().toList());
  }
}

package org.pcenter.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.map.paint.Painting;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** A test that solves a study and looks at its map. */
abstract class Maps extends Scratch {
  /** Solves, and returns the review of what was saved. */
  Review solved(Object... arguments) {
    Run.of("solve", Run.words(arguments), "--save", study()).succeeded();
    return saved();
  }

  Path study() {
    return folder.resolve("study.pcenter");
  }

  /** Returns the result of the saved study's last scenario. */
  Review saved() {
    List<Scenario> scenarios = StudyFile.load(study()).getScenarios();
    return Review.ofSaved(scenarios.get(scenarios.size() - 1), Cancellation.NEVER).orElseThrow();
  }

  static MapImage map(Review review) {
    return map(review, MapChoices.of(MapTheme.TIMES));
  }

  static MapImage map(Review review, MapChoices choices) {
    return MapImage.of(review, choices, Optional.empty(), 800, 600, Cancellation.NEVER);
  }

  static PlanScene plan(MapImage image) {
    return image.scene().plan().orElseThrow();
  }

  static List<String> labels(MapImage image) {
    return image.painting().labels().stream().map(Painting.Text::text).toList();
  }

  /**
   * Returns the colour at a position in the study's coordinates, in a picture that is not scaled.
   */
  static int colourAt(MapImage image, Point position) {
    double[] at = image.scene().projected().project(position);
    return image.picture().getRGB((int) image.view().x(at[0]), (int) image.view().y(at[1]))
        & 0xffffff;
  }
}

package org.pcenter.map;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Status;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.base.TileServer;
import org.pcenter.map.paint.Ground;
import org.pcenter.map.paint.Lettering;
import org.pcenter.map.paint.MapPainter;
import org.pcenter.map.paint.Marks;
import org.pcenter.map.paint.Painting;
import org.pcenter.map.paint.Pens;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.Shading;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Statistics;

/**
 * A picture of a result's whole map.
 *
 * @param notes what is missing from it, and why
 */
public record MapImage(
    BufferedImage picture, Viewport view, MapScene scene, Painting painting, List<String> notes) {
  /** A larger picture shows the same as one of this size, and only more sharply. */
  private static final double FULL_WIDTH = 1100;

  private static final double FULL_HEIGHT = 750;

  /** A smaller picture shrinks, so that the legend leaves room for the map. */
  private static final double LEAST_WIDTH = 3 * MapPainter.LEGEND_WIDTH;

  /** Returns the themes in which a result can be drawn; none without coordinates. */
  public static List<MapTheme> themes(Review review) {
    if (!hasCoordinates(Studies.of(review.scenario()))) {
      return List.of();
    }
    return review.result().plan().isEmpty()
        ? List.of(MapTheme.TIMES)
        : review.today().isEmpty()
            ? List.of(MapTheme.TIMES, MapTheme.CATCHMENTS)
            : List.of(MapTheme.values());
  }

  /**
   * Returns a result's map as PNG, on the study's own base map.
   *
   * @throws InputException if the study has no coordinates
   */
  public static byte[] png(Review review, MapTheme theme, int width, int height) {
    return of(review, MapChoices.of(theme), Optional.empty(), width, height, Cancellation.NEVER)
        .png();
  }

  /**
   * Draws a result's map.
   *
   * @param server gives the base map, in place of the study's own
   * @throws InputException if the study has no coordinates
   */
  public static MapImage of(
      Review review,
      MapChoices choices,
      Optional<TileServer> server,
      int width,
      int height,
      Cancellation cancellation) {
    double density =
        Math.min(
            width / LEAST_WIDTH, Math.max(1, Math.min(width / FULL_WIDTH, height / FULL_HEIGHT)));
    return of(review, choices, server, width, height, density, cancellation);
  }

  /** Draws it with some pixels to each of a screen's, as print needs for lettering of its size. */
  public static MapImage of(
      Review review,
      MapChoices choices,
      Optional<TileServer> server,
      int width,
      int height,
      double density,
      Cancellation cancellation) {
    ScenarioMap map = ScenarioMap.of(review);
    ProjectedStudy projected = map.projected();
    requireCoordinates(projected.study);
    List<String> missing = new ArrayList<>();
    BaseMap base =
        server
            .map(any -> BaseMaps.of(projected, any))
            .orElseGet(() -> BaseMaps.of(projected, Optional.empty(), missing::add, cancellation));
    MapScene scene =
        review
            .result()
            .plan()
            .map(
                plan ->
                    map.scene(
                        new Shading(plan, List.of()),
                        Statistics.worstPoints(plan),
                        choices,
                        cancellation))
            .orElseGet(() -> map.scene(choices))
            .noting(missing);
    return of(
        Pens.picture(width, height, 1),
        density,
        Viewport.fit(
            projected, (int) (width / density) - MapPainter.LEGEND_WIDTH, (int) (height / density)),
        scene,
        new Ground(base, RoadScenes.colours(scene, cancellation)),
        Marks.captioned(caption(review)));
  }

  /** Draws a view of a scene on a picture, which has the legend's strip beyond that view. */
  public static MapImage of(
      BufferedImage picture,
      double density,
      Viewport view,
      MapScene scene,
      Ground ground,
      Marks marks) {
    ground.paint(picture, density, view);
    Painting painting = MapPainter.paint(picture, density, view, scene, ground, marks);
    return new MapImage(
        picture,
        view,
        scene,
        painting,
        Stream.of(
                scene.notes().stream(),
                ground.base().fault().stream(),
                Stream.of(Lettering.NO_FONT).filter(any -> !Lettering.works()))
            .flatMap(notes -> notes)
            .toList());
  }

  /** Refuses a study that cannot be drawn. */
  public static void requireCoordinates(Study study) {
    if (!hasCoordinates(study)) {
      throw new InputException("The study has no coordinates, so there is no map to draw.");
    }
  }

  /** Returns what a picture says of its result, so that it cannot pass for more than it is. */
  public static List<String> caption(Review review) {
    String doubt =
        review.isOutOfDate()
            ? " This result is out of date."
            : review.result().isByHand()
                ? " The plan was made by hand."
                : review.result().status() == Status.FEASIBLE
                    ? " The plan is not proved the best."
                    : "";
    return List.of(review.scenario().getName(), review.sentences().answer() + doubt);
  }

  public byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static boolean hasCoordinates(Study study) {
    return Studies.places(study).anyMatch(place -> Studies.location(place) != null);
  }
}

package org.pcenter.report.internal;

import java.util.Optional;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapImage;
import org.pcenter.map.MapTheme;
import org.pcenter.model.LocalPaths;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;

/** The maps, as the same pictures that the window draws. */
final class MapPages {
  /** At this width in a screen's pixels, a map's lettering comes out at about seven points. */
  private static final int WIDTH = 860;

  private static final int HEIGHT = 1040;

  /** About 190 dots an inch. More is sharper, but compressing it is most of a report's time. */
  private static final double DENSITY = 1.5;

  private MapPages() {}

  /** Prints the plan's map and gives it a sheet, unless the study has no coordinates. */
  static void printPlan(Book book, Printout out, Review review, Progress progress) {
    if (review.result().plan().isPresent() && MapImage.themes(review).contains(MapTheme.TIMES)) {
      Picture picture = print(book, out, review, MapTheme.TIMES, "The plan on the map", progress);
      Page page = book.page("Map");
      page.widths(120);
      page.paragraph(picture.description(), book.styles.heading, 1);
      picture.show((XSSFSheet) page.sheet, page.reserve(1, 1), Units.pixelToPoints(WIDTH));
    }
  }

  /** Prints where people gain and lose, if any do. */
  static void printChange(Book book, Printout out, Review review, Progress progress) {
    if (ChangePages.gains(review).isPresent()
        && MapImage.themes(review).contains(MapTheme.CHANGE)) {
      print(book, out, review, MapTheme.CHANGE, "The change on the map", progress);
    }
  }

  private static Picture print(
      Book book, Printout out, Review review, MapTheme theme, String title, Progress progress) {
    progress.onStep(title, 0, 0);
    MapImage image =
        MapImage.of(
            review,
            MapChoices.of(theme),
            Optional.empty(),
            (int) (DENSITY * WIDTH),
            (int) (DENSITY * HEIGHT),
            DENSITY,
            progress);
    Picture picture = book.picture(image.png(), title, HEIGHT / (double) WIDTH);
    double width = Printout.width(0, Printout.COLUMNS);
    out.section(title, Printout.PAGE);
    picture.show(out.sheet, out.reserve(width * picture.aspect() + 4), width);
    if (!image.notes().isEmpty()) {
      out.add(Line.text(LocalPaths.removed(String.join(" ", image.notes())), Look.NOTE, 4));
    }
    return picture;
  }
}

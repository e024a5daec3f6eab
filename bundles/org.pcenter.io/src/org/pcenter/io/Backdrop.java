package org.pcenter.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.internal.geojson.GeoJsonSource;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.FileFaults;
import org.pcenter.model.study.Outline;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Reads the lines and areas of a GeoJSON file, to be drawn behind a study's map. */
public final class Backdrop {
  private Backdrop() {}

  /**
   * Returns the outlines in the study's coordinate system.
   *
   * @throws InputException if the file has none, or they cannot be placed
   */
  public static List<Outline> read(Path file, Study study) {
    if (!(Formats.rows(file, TableOptions.DETECT) instanceof GeoJsonSource source)) {
      throw new InputException(file + " is not a GeoJSON file.");
    }
    UnaryOperator<Point> conversion =
        CoordinateSystem.of(study).from(source.coordinateSystem(), file.toString());
    List<Outline> outlines = new ArrayList<>();
    try {
      source.forEachLine(
          (line, closed) -> {
            for (int k = 0; k < line.length; k += 2) {
              Point image = conversion.apply(new Point(line[k], line[k + 1]));
              if (image == null || (study.isGeographic() && Math.abs(image.y()) > 90)) {
                throw new InputException(
                    file + " has points outside the study's coordinate system.");
              }
              line[k] = image.x();
              line[k + 1] = image.y();
            }
            Outline outline = StudyFactory.eINSTANCE.createOutline();
            outline.setCoordinates(line);
            outline.setClosed(closed);
            outlines.add(outline);
          });
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    if (outlines.isEmpty()) {
      throw new InputException(file + " has no lines or areas to draw.");
    }
    return outlines;
  }
}

package org.pcenter.io.internal.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * The product's side of the comparison. Each line in has a system and GDAL's points (x, y,
 * longitude, latitude), separated by tabs. Each line out has the system's key in refused.txt, its
 * datum's in shifts.txt, and the worst error in metres or the reason why it is not accepted.
 */
public final class Probe {
  /** Stands for a point that has no image. */
  private static final double LOST_METRES = 20_000_000;

  private Probe() {}

  /** Answers standard input on standard output. */
  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .map(line -> answer(line.split("\t", -1)))
        .forEach(System.out::println);
  }

  private static String answer(String[] fields) {
    CoordinateSystem system = CoordinateSystem.declared(fields[0], "");
    // Text that is taken for WGS 84 must be refused by its own name.
    String own = system.equals(CoordinateSystem.LON_LAT) ? fields[0] : system.definition();
    Definition meaning = Catalogue.read(own);
    double worst = 0;
    for (int k = 1; k < fields.length && system.isKnown(); k++) {
      double[] v = Arrays.stream(fields[k].split(" ", -1)).mapToDouble(Names::finite).toArray();
      Point right = new Point(v[2], v[3]);
      Point back = CoordinateSystem.LON_LAT.to(system).apply(right);
      worst = Math.max(worst, error(system, new Point(v[0], v[1]), right));
      worst = Math.max(worst, error(system, back, right));
    }
    return String.join(
        "\t",
        Catalogue.isCode(own) ? own : Names.key(meaning.name()),
        meaning.datum() == null ? "" : meaning.datum().name(),
        system.isKnown() ? String.valueOf(worst) : meaning.fault());
  }

  private static double error(CoordinateSystem system, Point point, Point right) {
    Point found = point == null ? null : system.to(CoordinateSystem.LON_LAT).apply(point);
    return found == null ? LOST_METRES : 1000 * Metric.GREAT_CIRCLE.distance(found, right);
  }
}

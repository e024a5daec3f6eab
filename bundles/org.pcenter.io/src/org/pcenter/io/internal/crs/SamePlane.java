package org.pcenter.io.internal.crs;

import java.util.regex.Pattern;
import org.pcenter.core.Point;

/** Decides whether two descriptions of a plane count as one, so that files in them stay in it. */
public final class SamePlane {
  /** Two tables' shifts for one datum differ by less than this. */
  private static final double ALIKE_METRES = 5;

  private static final Pattern PLAIN_METHOD =
      Pattern.compile(
          "(?i)PROJECTION\\[\"(transverse_mercator|gauss_kruger|lambert_conformal_conic(_2sp)?"
              + "|albers(_conic_equal_area)?|lambert_azimuthal_equal_area)\"");
  private static final Pattern PLAIN_DATUM =
      Pattern.compile(
          "(?i)TOWGS84|DATUM\\[\"[^\"]*(wgs_?(19)?84|etrs|european_terrestrial|nad_?(19)?83"
              + "|north_american_(datum_)?1983|gda|geocentric|nzgd_?2000|rgf|sirgas|sweref|irenet|jgd)");

  private SamePlane() {}

  /** Returns whether two systems are one plane, judged at a point of the data. */
  public static boolean test(CoordinateSystem one, CoordinateSystem other, Point point) {
    return one.equals(other)
        || (one.reaches(other)
            && !staysApart(one.definition(), other.definition())
            && !staysApart(other.definition(), one.definition())
            && one.metresFrom(other, point) < ALIKE_METRES);
  }

  /**
   * Release 1.0 measured these pairs on the sphere, in kilometres, and all others in their plane.
   * Scripts rely on the unit.
   */
  private static boolean staysApart(String one, String other) {
    return !Catalogue.isWellKnownText(one)
        && (!Catalogue.isWellKnownText(other)
            || (PLAIN_METHOD.matcher(other).find()
                && PLAIN_DATUM.matcher(other).find()
                && !other.contains("British_National_Grid")));
  }
}

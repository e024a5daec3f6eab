package org.pcenter.io.internal.geometry;

import java.io.IOException;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** A format that can give its features' whole geometries, and not just a position for each. */
public interface GeometrySource {
  /**
   * Visits each feature with its row's number. The supplier gives null if there is no geometry, and
   * throws {@link org.pcenter.io.table.BadCell} for a faulty one.
   *
   * @return false if the file, or the chosen layer, is a plain table
   */
  boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException;
}

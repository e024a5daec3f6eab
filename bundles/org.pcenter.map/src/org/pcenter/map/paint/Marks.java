package org.pcenter.map.paint;

import java.util.BitSet;
import java.util.List;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.scene.Route;

/**
 * What the user has picked or switched on.
 *
 * @param rows the selected places of the kind
 * @param activeFacility the one that keys act on, or -1
 * @param caption what the plan is, for a picture that stands alone
 */
public record Marks(
    PlaceKind kind,
    BitSet rows,
    int activeFacility,
    List<Route> routes,
    boolean circles,
    boolean lines,
    List<String> caption) {

  /** Returns the marks of a picture in which nothing is picked. */
  public static Marks captioned(List<String> caption) {
    return new Marks(PlaceKind.DEMAND, new BitSet(), -1, List.of(), true, false, caption);
  }
}

package org.pcenter.map.scene;

import java.util.List;

/**
 * The colours of points and roads, as 0xRRGGBB. None rests on telling red from green, and bands
 * grow darker with the distance, so that they keep their order in grey.
 */
public final class Palette {
  /** Blues within the standard, and reds beyond it. */
  public static final List<Integer> ABOUT_STANDARD =
      List.of(0x86d0c0, 0x4fadd2, 0x3583d0, 0xb5330b, 0x560c36);

  /** Viridis, which has no step that could be taken for a standard. */
  public static final List<Integer> NEAR_TO_FAR =
      List.of(0xb5d92f, 0x5cc863, 0x21a585, 0x2b7a8e, 0x3e4989, 0x440154);

  /** Blues for a gain and reds for a loss. The largest loss is the darkest. */
  public static final List<Integer> GAIN_TO_LOSS =
      List.of(0x2468b4, 0x5eb1dc, 0xc4c4c4, 0xe8802e, 0x7f1010);

  /** Paul Tol's muted scheme, with neighbours in this order far apart in hue and lightness. */
  public static final List<Integer> STATIONS =
      List.of(
          0x332288, 0xddcc77, 0x44aa99, 0x882255, 0x88ccee, 0x117733, 0xcc6677, 0x999933, 0xaa4499);

  /** A point that no facility reaches. */
  public static final int NO_ROUTE = 0x000000;

  /** A point without a plan. */
  public static final int PLAIN = 0x8793a1;

  private Palette() {}
}

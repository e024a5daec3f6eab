package org.pcenter.map.scene;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Problem;

/** The colour of each demand point, and what the colours mean. */
public final class Colouring {
  private final String title;
  private final List<Key> keys;
  private final int[] colours;
  private final List<String> notes;

  /**
   * A line of the legend.
   *
   * @param share the part of the population that has this colour
   */
  public record Key(String label, int colour, double share) {}

  /** Sorts points by their keys' numbers, of which -1 is for a point that is not served. */
  Colouring(
      String title,
      Problem problem,
      List<String> labels,
      List<Integer> palette,
      IntUnaryOperator keyOf,
      List<String> notes) {
    this.title = title;
    this.notes = List.copyOf(notes);
    List<DemandPoint> demand = problem.demand();
    colours = new int[demand.size()];
    double[] shares = new double[labels.size() + 1];
    boolean anyUnserved = false;
    for (int i = 0; i < colours.length; i++) {
      int key = keyOf.applyAsInt(i);
      anyUnserved |= key < 0;
      colours[i] = key < 0 ? Palette.NO_ROUTE : palette.get(key);
      shares[key + 1] += demand.get(i).population() / problem.totalPopulation();
    }
    keys =
        Stream.concat(
                IntStream.range(0, labels.size())
                    .mapToObj(key -> new Key(labels.get(key), palette.get(key), shares[key + 1])),
                anyUnserved
                    ? Stream.of(new Key("not served", Palette.NO_ROUTE, shares[0]))
                    : Stream.empty())
            .toList();
  }

  public String title() {
    return title;
  }

  public List<Key> keys() {
    return keys;
  }

  /** Returns a point's colour, as 0xRRGGBB. */
  public int colour(int point) {
    return colours[point];
  }

  /** Returns what a reader must know not to misread the colours. */
  public List<String> notes() {
    return notes;
  }
}

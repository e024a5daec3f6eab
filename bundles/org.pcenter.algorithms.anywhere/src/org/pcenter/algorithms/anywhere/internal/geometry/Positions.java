package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * Finds allowed places that can stand in for all others: whatever discs hold an allowed place, they
 * all hold one of these too.
 *
 * <p>The part that some discs have in common either meets the boundary of the land, or has a piece
 * wholly on the land, whose outline is made of rims. So it is enough to walk along the boundary and
 * round each rim, and to note a place wherever the walk has just entered a disc and next leaves
 * one. All discs but the one in hand are widened, so that rounding loses no set.
 */
public final class Positions {
  private static final int BISECTIONS = 56;
  private static final double TURN = 2 * Math.PI;

  private final Space space;
  private final List<Disc> discs;
  private final Cancellation cancellation;
  private final PositionPool pool;
  private final List<Crossing> crossings = new ArrayList<>();

  private record Crossing(double at, int disc, boolean leaves) {
    static final Comparator<Crossing> ORDER =
        (a, b) -> a.at != b.at ? Double.compare(a.at, b.at) : Boolean.compare(a.leaves, b.leaves);
  }

  private Positions(Space space, List<Disc> discs, Cancellation cancellation) {
    this.space = space;
    this.discs = discs;
    this.cancellation = cancellation;
    pool = new PositionPool(discs.size());
  }

  /**
   * Returns the places, of which none has only discs that another has too.
   *
   * @throws TooLargeException if there are too many
   */
  public static List<Position> of(Space space, List<Disc> discs, Cancellation cancellation) {
    Positions positions = new Positions(space, discs, cancellation);
    int[] all = IntStream.range(0, discs.size()).toArray();
    Arrays.stream(all).forEach(positions::walkRim);
    space.boundary().ifPresent(whole -> positions.walkBoundary(whole, new BitSet(), all));
    return positions.pool.undominated(cancellation);
  }

  private void walkRim(int own) {
    cancellation.check();
    Disc disc = discs.get(own);
    Rim rim = Rim.of(disc, space.isSphere());
    BitSet inside = new BitSet();
    inside.set(own);
    crossings.clear();
    for (int k = 0; k < discs.size(); k++) {
      Disc other = discs.get(k);
      double both = (disc.wide() + other.wide()) * Space.WIDENING;
      if (k != own && disc.centre().squaredTo(other.centre()) <= both * both) {
        addArc(rim, k, inside);
      }
    }
    walk(
        inside,
        TURN,
        angle -> disc.chord() == 0 ? disc.location() : space.point(rim.at(angle)),
        false);
  }

  /** Notes the arc of a rim that lies in a disc, by a law of cosines that keeps its digits. */
  private void addArc(Rim rim, int other, BitSet inside) {
    Disc disc = discs.get(other);
    Spot toward = disc.centre().plus(-1, rim.centre);
    double east = toward.dot(rim.east);
    double north = toward.dot(rim.north);
    double up = toward.dot(rim.up);
    double apart = Math.sqrt(east * east + north * north);
    double nearest = Math.sqrt((rim.radius - apart) * (rim.radius - apart) + up * up);
    if (nearest > disc.wide()) {
      return;
    }
    double haversine = (disc.wide() - nearest) * (disc.wide() + nearest) / (4 * rim.radius * apart);
    if (!(haversine < 1 - 1e-15)) {
      inside.set(other);
      return;
    }
    double half = 2 * Math.asin(Math.sqrt(haversine));
    double from = Math.atan2(north, east) - half;
    from += from < 0 ? TURN : 0;
    double to = from + 2 * half;
    if (to >= TURN) {
      inside.set(other);
      to -= TURN;
    }
    crossings.add(new Crossing(from, other, false));
    crossings.add(new Crossing(to, other, true));
  }

  /** Sorts the undecided discs into those that hold all of a part, none of it, or perhaps some. */
  private void walkBoundary(Boundary part, BitSet holdingParent, int[] undecided) {
    cancellation.check();
    BitSet inside = (BitSet) holdingParent.clone();
    int[] near = new int[undecided.length];
    int count = 0;
    for (int k : undecided) {
      double apart = discs.get(k).centre().chordTo(part.centre());
      if (apart + part.radius() <= discs.get(k).wide()) {
        inside.set(k);
      } else if (apart <= (discs.get(k).wide() + part.radius()) * Space.WIDENING) {
        near[count++] = k;
      }
    }
    near = Arrays.copyOf(near, count);
    if (part.edge() == null) {
      for (Boundary half : count == 0 ? part.halves().subList(0, 1) : part.halves()) {
        walkBoundary(half, inside, near);
      }
      return;
    }
    crossings.clear();
    for (int k : near) {
      addStretch(part, k, inside);
    }
    walk(inside, 1, part.edge()::at, true);
  }

  /** Notes where an edge enters and leaves a disc. */
  private void addStretch(Boundary leaf, int k, BitSet inside) {
    Disc disc = discs.get(k);
    boolean startsIn = disc.holds(leaf.at(0));
    inside.set(k, startsIn);
    if (startsIn != disc.holds(leaf.at(1))) {
      crossings.add(
          new Crossing(startsIn ? rim(leaf, disc, 0, 1) : rim(leaf, disc, 1, 0), k, startsIn));
    } else if (!startsIn) {
      double nearest = Boundary.lowestPart(t -> disc.centre().squaredTo(leaf.at(t)));
      if (disc.holds(leaf.at(nearest))) {
        crossings.add(new Crossing(rim(leaf, disc, nearest, 0), k, false));
        crossings.add(new Crossing(rim(leaf, disc, nearest, 1), k, true));
      }
    } else if (space.isSphere()) {
      // Here an edge can bend out of a disc and back.
      double farthest = Boundary.lowestPart(t -> -disc.centre().squaredTo(leaf.at(t)));
      if (!disc.holds(leaf.at(farthest))) {
        crossings.add(new Crossing(rim(leaf, disc, 0, farthest), k, true));
        crossings.add(new Crossing(rim(leaf, disc, 1, farthest), k, false));
      }
    }
  }

  /** Returns the last part of the way, from inside a disc to outside it, that is inside. */
  private static double rim(Boundary leaf, Disc disc, double inside, double outside) {
    double in = inside;
    double out = outside;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (in + out) / 2;
      if (disc.holds(leaf.at(middle))) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }

  /** Follows the crossings from 0 to an end, and notes the middle of each deepest stretch. */
  private void walk(BitSet inside, double end, DoubleFunction<Point> placeAt, boolean allowed) {
    crossings.sort(Crossing.ORDER);
    crossings.add(new Crossing(end, 0, true));
    double entered = 0;
    for (Crossing crossing : crossings) {
      if (crossing.leaves && entered >= 0 && pool.lacks(inside)) {
        Point place = placeAt.apply((entered + crossing.at) / 2);
        if (allowed || space.allows(place)) {
          pool.add(inside, place);
        }
      }
      inside.set(crossing.disc, !crossing.leaves);
      entered = crossing.leaves ? -1 : crossing.at;
    }
  }

  /** A disc's rim as a circle in space, with its own axes. */
  private record Rim(Spot centre, double radius, Spot east, Spot north, Spot up) {
    static Rim of(Disc disc, boolean sphere) {
      if (!sphere) {
        return new Rim(
            disc.centre(), disc.chord(), new Spot(1, 0, 0), new Spot(0, 1, 0), new Spot(0, 0, 1));
      }
      double longitude = Math.toRadians(disc.location().x());
      double cosEast = Math.cos(longitude);
      double sinEast = Math.sin(longitude);
      double cosNorth = Metric.cosLatitude(disc.location().y());
      double sinNorth = Math.sin(Math.toRadians(disc.location().y()));
      Spot up = new Spot(cosNorth * cosEast, cosNorth * sinEast, sinNorth);
      double sine = disc.chord() / (2 * Metric.EARTH_RADIUS_KM);
      return new Rim(
          disc.centre().plus(-disc.chord() * sine, up),
          disc.chord() * Math.sqrt(Math.max(0, (1 - sine) * (1 + sine))),
          new Spot(-sinEast, cosEast, 0),
          new Spot(-sinNorth * cosEast, -sinNorth * sinEast, cosNorth),
          up);
    }

    Spot at(double angle) {
      return centre.plus(radius * Math.cos(angle), east).plus(radius * Math.sin(angle), north);
    }
  }
}

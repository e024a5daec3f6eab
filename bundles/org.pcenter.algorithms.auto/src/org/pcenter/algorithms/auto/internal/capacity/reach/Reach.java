package org.pcenter.algorithms.auto.internal.capacity.reach;

import java.util.BitSet;
import org.pcenter.core.Cancellation;

/** Which points each unit reaches within one radius, worked out as it is asked. */
public final class Reach {
  public final Units units;
  public final double radius;
  private final long[][] words;

  public Reach(Units units, double radius) {
    this.units = units;
    this.radius = radius;
    words = new long[units.count][];
  }

  /** Returns a unit's points as the words of a bit set. */
  public long[] of(int unit) {
    if (words[unit] == null) {
      char[] grades = units.grades(unit);
      int limit = Units.grade(radius);
      long[] bits = new long[(grades.length + 63) / 64];
      for (int point = 0; point < grades.length; point++) {
        bits[point >> 6] |= (long) ((grades[point] - limit) >>> 31) << point;
        if (grades[point] == limit && units.distance(point, unit) <= radius) {
          bits[point >> 6] |= 1L << point;
        }
      }
      words[unit] = bits;
    }
    return words[unit];
  }

  public boolean has(int unit, int point) {
    return (of(unit)[point >> 6] & 1L << point) != 0;
  }

  /** Returns how much of some points' load one facility at a unit could take. */
  public double load(int unit, long[] among) {
    long[] own = of(unit);
    double capacity = units.capacity(unit);
    if (!Double.isNaN(units.commonLoad)) {
      int count = 0;
      for (int word = 0; word < among.length; word++) {
        count += Long.bitCount(own[word] & among[word]);
      }
      return Math.min(capacity, count * units.commonLoad);
    }
    double load = 0;
    for (int word = 0; word < among.length && load < capacity; word++) {
      for (long bits = own[word] & among[word]; bits != 0; bits &= bits - 1) {
        load += units.loads[64 * word + Long.numberOfTrailingZeros(bits)];
      }
    }
    return Math.min(capacity, load);
  }

  /** Returns the greatest distance within the radius, from which on every unit reaches the same. */
  public double longest(Cancellation cancellation) {
    double longest = 0;
    for (int unit = 0; unit < units.count; unit++) {
      cancellation.check();
      int own = unit;
      longest =
          Math.max(
              longest,
              BitSet.valueOf(of(unit)).stream()
                  .mapToDouble(point -> units.distance(point, own))
                  .max()
                  .orElse(0));
    }
    return longest;
  }

  /** Returns the least distance above the radius, below which every unit reaches the same. */
  public double nextRadius(Cancellation cancellation) {
    double next = Double.POSITIVE_INFINITY;
    int limit = Units.grade(radius);
    int nextGrade = Units.grade(next);
    for (int unit = 0; unit < units.count; unit++) {
      cancellation.check();
      char[] grades =
          unit < units.fixedCount || units.places(unit) > 0 ? units.grades(unit) : new char[0];
      for (int point = 0; point < grades.length; point++) {
        if (grades[point] >= limit && grades[point] <= nextGrade) {
          double distance = units.distance(point, unit);
          next = distance > radius ? Math.min(next, distance) : next;
          nextGrade = Units.grade(next);
        }
      }
    }
    return next;
  }
}

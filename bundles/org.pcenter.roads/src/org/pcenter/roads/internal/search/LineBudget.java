package org.pcenter.roads.internal.search;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Bounds the memory of lines. The oldest go first, as noting every use would slow the look-up. */
public final class LineBudget {
  /** The budget that all tables share. */
  public static final LineBudget SHARED = new LineBudget(Runtime.getRuntime().maxMemory() / 3);

  private static final int BYTES_BESIDE_COSTS = 200;

  private final long mostBytes;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private long bytes;

  /** The reference is weak, so that a line goes with the places that it belongs to. */
  private record Entry(WeakReference<Line> line, long bytes) {}

  public LineBudget(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Returns whether so many lines of a length fit. */
  boolean holds(int lines, int length) {
    return lines * bytesOf(length) <= mostBytes;
  }

  synchronized void admit(Line line, int length) {
    bytes += bytesOf(length);
    while (bytes > mostBytes && !entries.isEmpty()) {
      Entry oldest = entries.remove();
      bytes -= oldest.bytes();
      Optional.ofNullable(oldest.line().get()).ifPresent(Line::evict);
    }
    entries.add(new Entry(new WeakReference<>(line), bytesOf(length)));
  }

  private static long bytesOf(int length) {
    return BYTES_BESIDE_COSTS + (long) Integer.BYTES * length;
  }
}

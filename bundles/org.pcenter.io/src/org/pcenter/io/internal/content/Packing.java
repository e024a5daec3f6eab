package org.pcenter.io.internal.content;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.pcenter.core.Words;
import org.pcenter.io.table.Limits;

/** How far packed bytes may grow. */
final class Packing {
  /** Real tables pack to a tenth or so. POI applies the same ratio to what it really unpacks. */
  private static final int MOST_RATIO = 100;

  /** An OpenDocument sheet spells out every cell at length, and is streamed. */
  private static final int MOST_RATIO_OF_ODS = 400;

  private static final long HARMLESS_BYTES = 10_000_000;

  private Packing() {}

  /** Returns the most bytes that something may unpack to. */
  static long limit(String name, long packedSize) {
    // A .dbf file is mostly padding, packs very well, and is never held in memory.
    if (name.toLowerCase(Locale.ROOT).endsWith(".dbf")) {
      return Limits.UNPACKED_BYTES;
    }
    long ratio = name.equals("content.xml") ? MOST_RATIO_OF_ODS : MOST_RATIO;
    return Math.min(Limits.UNPACKED_BYTES, Math.max(HARMLESS_BYTES, ratio * packedSize));
  }

  /** Reads to the end, or until past a limit, and returns the number of bytes. */
  static long measure(InputStream in, long limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int count = 0; count >= 0 && size <= limit; count = in.read(buffer)) {
      size += count;
    }
    return size;
  }

  static IOException bomb(String name, long limit) {
    return new IOException(
        name
            + " in it unpacks to more than "
            + Words.count(limit, "byte")
            + ", which is past the limit, as in a zip bomb");
  }
}

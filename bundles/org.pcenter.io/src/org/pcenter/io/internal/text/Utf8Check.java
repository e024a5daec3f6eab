package org.pcenter.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells UTF-8 from a code page. Programs that shorten a value by bytes leave half a character at
 * its end, and such a file is UTF-8 all the same.
 */
final class Utf8Check {
  private static final String AFTER_A_VALUE = "\"',;|\t\r\n <.]";

  /** The bytes of Windows-1252's ellipsis, quotation marks, no-break space and signs. */
  private static final String AFTER_AN_ACCENT =
      "\205\222\223\224\231\232\236\240\253\256\260\262\273";

  /** Whole characters that outweigh one stray byte. A code page makes very few by chance. */
  private static final int WHOLE_PER_STRAY = 20;

  private static final int MOST_LINES = 1000;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private final List<String> brokenLines = new ArrayList<>();
  private long line = 1;
  private long whole;
  private long cutAfterOneByte;
  private long cutLater;
  private long stray;
  private boolean notWestern;
  private int missing;
  private int taken;

  Utf8Check(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];

    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int k = missing == 0 ? skipAscii(buffer, count) : 0; k < count; k++) {
        if (buffer[k] < 0 || missing > 0) {
          take(buffer[k] & 0xff);
        }
        line += buffer[k] == '\n' ? 1 : 0;
      }
    }
    take('\n');
  }

  /**
   * Returns whether the text is UTF-8 but for a few broken characters.
   *
   * @param expected whether the format or the user says so; "Café" in a code page looks cut too
   */
  boolean isUtf8(boolean expected) {
    return whole >= cutAfterOneByte + WHOLE_PER_STRAY * stray
        && (whole > 0 || cutLater == 0 || expected || notWestern);
  }

  /** Returns whether all that is wrong is at the ends of values. */
  boolean isOnlyCut() {
    return stray == 0;
  }

  /** Returns the numbers of the first lines with a broken character. */
  List<String> brokenLines() {
    return brokenLines;
  }

  /** Counts the lines in the ASCII at a buffer's start, 8 bytes a step, and returns its length. */
  private int skipAscii(byte[] buffer, int count) {
    int k = 0;
    int lineEnds = 0;
    for (; k <= count - Long.BYTES; k += Long.BYTES) {
      long word = (long) WORDS.get(buffer, k);
      if ((word & HIGH_BITS) != 0) {
        break;
      }
      // Line ends become zero, and adding 127 sets the high bit of every other byte.
      lineEnds += Long.bitCount(~((word ^ ('\n' * EACH_BYTE)) + ~HIGH_BITS) & HIGH_BITS);
    }
    line += lineEnds;
    return k;
  }

  private void take(int value) {
    boolean continues = (value & 0xc0) == 0x80;
    if (missing > 0 && continues) {
      taken++;
      notWestern |= AFTER_AN_ACCENT.indexOf(value) < 0;
      whole += --missing == 0 ? 1 : 0;
      return;
    }
    if (missing > 0) {
      missing = 0;
      noteLine();
      if (AFTER_A_VALUE.indexOf(value) < 0) {
        stray++;
      } else if (taken == 1) {
        cutAfterOneByte++;
      } else {
        cutLater++;
      }
    }
    if (value >= 0xc2 && value <= 0xf4) {
      missing = value >= 0xf0 ? 3 : value >= 0xe0 ? 2 : 1;
      taken = 1;
    } else if (value >= 0x80) {
      stray++;
      noteLine();
    }
  }

  private void noteLine() {
    if (brokenLines.size() < MOST_LINES
        && (brokenLines.isEmpty()
            || !brokenLines.get(brokenLines.size() - 1).equals(String.valueOf(line)))) {
      brokenLines.add(String.valueOf(line));
    }
  }
}

package org.pcenter.io.internal.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.pcenter.core.Words;
import org.pcenter.io.table.Limits;

/** Stops a parser from gathering one endless row or value, which would fill the memory. */
public final class BoundedReader extends FilterReader {
  private long sinceProgress;

  /** Wraps a reader. */
  public BoundedReader(Reader in) {
    super(in);
  }

  /** Notes that the parser has finished a piece and let go of it. */
  public void progress() {
    sinceProgress = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    sinceProgress += count;
    if (sinceProgress > Limits.ROW_LENGTH) {
      throw new IOException(
          "a row or value is longer than the limit of "
              + Words.count(Limits.ROW_LENGTH, "character")
              + "; a quotation mark may be left open");
    }
    return count;
  }
}

package org.pcenter.io.table;

import java.nio.charset.Charset;

/**
 * What the user says about a file where its content leaves doubt.
 *
 * @param sheet a workbook's sheet by name or number; null for the first with data
 * @param encoding of a text file without a byte-order mark; null to detect it
 * @param decimalMark a point or a comma; null to detect it
 * @param headerRow the row with the column names, from 1; 0 to detect it, or {@link #NO_HEADER}
 */
public record TableOptions(String sheet, Charset encoding, Character decimalMark, int headerRow) {
  /** The header row of a table whose first row is data. */
  public static final int NO_HEADER = -1;

  /** Leaves everything to detection. */
  public static final TableOptions DETECT = new TableOptions(null, null, null, 0);
}

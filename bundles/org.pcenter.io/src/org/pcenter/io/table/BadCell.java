package org.pcenter.io.table;

/** Ends the reading of one row. It has no stack trace, as a file may have millions of these. */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int column;
  private final Cure cure;

  /** Names the cause; the column is -1 if the whole row is at fault. */
  public BadCell(int column, String cause) {
    this(column, cause, null);
  }

  /** Names the cause, and what mends it better than leaving the row out. */
  public BadCell(int column, String cause, Cure cure) {
    super(cause, null, false, false);
    this.column = column;
    this.cure = cure;
  }

  /** Returns this fault with a cure, unless it has one. */
  public BadCell orCuredBy(Cure other) {
    return cure != null ? this : new BadCell(column, getMessage(), other);
  }

  Cure cure() {
    return cure;
  }

  public int column() {
    return column;
  }

  /** Returns a cell's text as a message shows it: in quotes, short, and on one line. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }
}

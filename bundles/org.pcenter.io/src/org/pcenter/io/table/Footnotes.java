package org.pcenter.io.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells the notes below a table from its rows. A row with a name and nothing else may be a place
 * that lacks its values, so a note has to be marked as one or read like a sentence.
 */
final class Footnotes {
  private static final Pattern HEADED =
      Pattern.compile(
          "(?ius)((data )?sources?|(foot)?notes?( \\d+)?|n\\.?b\\.?|data|updated|last"
              + " updated|contact|licen[cs]e|quellen?|stand|hinweise?|anmerkung(en)?|fuentes?|notas?|fonte|bron|källa|kilde|źródło|источник|примечание|注|注記|出典|資料|资料来源|来源|출처)"
              + " ?[:：].*|(©|\\(c\\) |copyright |crown copyright).*|(foot)?notes|\\(\\d+ rows?("
              + " affected)?\\)");
  private static final Pattern MARKED =
      Pattern.compile("(?s)([*†‡※¹²³]+|#+ |[(\\[]?[\\da-z][)\\]] |\\d\\. |\\[note).*\\p{L}.*");

  private final int width;
  private final int[] figureColumns;

  Footnotes(List<Row> sample, int width) {
    this.width = width;
    figureColumns = Row.figureColumns(sample, width);
  }

  /**
   * Returns whether a row is a note, if no data follows it.
   *
   * @param afterNote whether the row before it is one
   */
  boolean isNote(Row row, boolean afterNote) {
    // A sum under a list of pairs has a label in place of one id, and nothing in place of the
    // other.
    if (width > 2
        && row.text(1).isEmpty()
        && figureColumns.length > 0
        && figureColumns[0] > 1
        && row.text(0).matches("(?i)(grand )?total:?")) {
      return true;
    }
    int figures = 0;
    for (int k = 0; k < figureColumns.length && figures < 2; k++) {
      figures += row.holdsFigures(figureColumns[k]) ? 1 : 0;
    }
    if (figures > 0 && figures == Math.min(2, figureColumns.length)) {
      return false;
    }
    String text = firstText(row);
    if (HEADED.matcher(text).matches()) {
      return true;
    }
    boolean bare = width > 1 && (row.filled() == 1 || (figures == 0 && figureColumns.length > 1));
    return bare
        && (MARKED.matcher(text).matches()
            || isSentence(text)
            || (afterNote && text.contains(" ")));
  }

  /** Returns true only for a row that {@link #isNote} takes for data, whatever is before it. */
  boolean isSurelyData(RawRow row) {
    int lacking = Math.min(2, figureColumns.length);
    for (int k = 0; k < figureColumns.length && lacking > 0; k++) {
      lacking -= row.cell(figureColumns[k]).surelyHoldsFigures() ? 1 : 0;
    }
    return lacking == 0 && figureColumns.length > 0 && row.cell(1).length() > 0;
  }

  static String firstText(Row row) {
    int column = 0;
    while (column < row.width() && row.text(column).isEmpty()) {
      column++;
    }
    return row.text(column);
  }

  /** Names of places have capitals on most of their words. */
  private static boolean isSentence(String text) {
    List<String> words = Pattern.compile("\\s+").splitAsStream(text).toList();
    long small =
        words.stream()
            .filter(word -> !word.isEmpty() && !Character.isUpperCase(word.charAt(0)))
            .count();
    return words.size() >= (text.endsWith(".") ? 3 : 5) && 2 * small > words.size();
  }
}

package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;

/** How a text looks on a printed page, and how much room it takes there. */
enum Look {
  TITLE(15, true, Styles.INK),
  HEADLINE(13, true, Styles.BLUE),
  SECTION(13, true, Styles.INK),
  HEADING(10, true, Styles.INK),
  STRONG(9, true, 0),
  TEXT(9, false, 0),
  NOTE(8, false, 0x555555),
  LINK(8, false, Styles.BLUE),
  WARNING(9, false, 0x7a3000),
  HEADER(8, false, Styles.WHITE),
  CELL(9, false, 0),
  STRONG_CELL(9, true, 0),
  NOTE_CELL(8, false, 0x555555);

  private static final double BOLD_WIDENING = 1.14;
  private static final double LINE_SPACING = 1.27;

  final int points;
  final boolean bold;
  final int colour;

  Look(int points, boolean bold, int colour) {
    this.points = points;
    this.bold = bold;
    this.colour = colour;
  }

  /** Returns whether a line is ruled below it. */
  boolean isRuled() {
    return this == CELL || this == STRONG_CELL || this == NOTE_CELL || this == SECTION;
  }

  /** Returns the height of some lines, in points. */
  double height(int lines) {
    return lines * points * LINE_SPACING;
  }

  /** Returns where each line starts when a text is wrapped to a width in points. */
  List<Integer> lineStarts(String text, double width) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    double used = 0;
    double word = 0;
    int wordStart = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      double step = ems(letter) * points * (bold ? BOLD_WIDENING : 1);
      if (letter == '\n') {
        starts.add(k + 1);
        used = 0;
      } else if (letter != ' ' && used + step > width) {
        boolean wholeLine = wordStart <= starts.get(starts.size() - 1);
        starts.add(wholeLine ? k : wordStart);
        used = wholeLine ? 0 : word;
      }
      used += step;
      word += step;
      if (letter == ' ' || letter == '\n') {
        word = 0;
        wordStart = k + 1;
      }
    }
    return starts;
  }

  /** Returns as much of a text as fits in some lines. */
  String cut(String text, double width, int lines) {
    List<Integer> starts = lineStarts(text, width);
    if (starts.size() <= lines) {
      return text;
    }
    int end = Math.max(1, starts.get(lines) - 3);
    return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end)
            .stripTrailing()
        + "…";
  }

  /** Spreadsheets do not fit merged rows to their text, so its width is estimated, generously. */
  private static double ems(char letter) {
    if (" iljI.,'".indexOf(letter) >= 0) {
      return 0.35;
    }
    if ("ftr()-/:;".indexOf(letter) >= 0) {
      return 0.44;
    }
    if ("mwMW%…".indexOf(letter) >= 0 || letter >= '\u2e80') {
      return 1;
    }
    return Character.isUpperCase(letter) ? 0.72 : Character.isDigit(letter) ? 0.64 : 0.62;
  }
}

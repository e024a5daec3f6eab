package org.pcenter.io.internal.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.pcenter.core.InputException;
import org.pcenter.io.table.BadCell;

/** Reads the benchmark formats, which are lines of words, and names the line in each fault. */
public final class Lines implements Closeable {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final Path path;
  private final BoundedReader bounded;
  private final BufferedReader reader;
  private long number;
  private StringTokenizer words = new StringTokenizer("");

  /** Opens a file. */
  public Lines(TextFile file) throws IOException {
    path = file.path();
    bounded = new BoundedReader(file.open());
    reader = new BufferedReader(bounded);
  }

  /** Returns the next line that is not blank, or null at the end. */
  public String next() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      bounded.progress();
      number++;
      String bare = line.replace('\u00a0', ' ').trim();
      if (!bare.isEmpty()) {
        words = new StringTokenizer(bare);
        return bare;
      }
    }
    return null;
  }

  /** Returns how many words of the current line are unread. */
  public int wordsLeft() {
    return words.countTokens();
  }

  /** Returns whether the current line has an unread word. */
  public boolean hasWord() {
    return words.hasMoreTokens();
  }

  /** Returns the current line's next word. */
  public String word() {
    return words.nextToken();
  }

  /** Returns a finite number, or refuses the file. */
  public double number(String word, String meaning) {
    double value =
        word.length() < 100 && NUMBER.matcher(word).matches()
            ? Double.parseDouble(word)
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw fault(meaning + " " + BadCell.quote(word) + " is not a number");
    }
    return value;
  }

  /** Returns a whole number in a range, or refuses the file. */
  public int whole(String word, String meaning, int min, int max) {
    double value = number(word, meaning);
    if (value != Math.rint(value) || value < min || value > max) {
      throw fault(
          String.format(
              Locale.ROOT, "%s %s is not a whole number from %,d to %,d", meaning, word, min, max));
    }
    return (int) value;
  }

  /** Returns the refusal of the file for a cause at the current line. */
  public InputException fault(String cause) {
    return new InputException(path + ", line " + number + ": " + cause + ".");
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}

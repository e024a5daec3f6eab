package org.pcenter.io.internal.content;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.ChoiceNeededException;

/**
 * The sheets or layers of a file, of which the user may name one.
 *
 * @param noun "sheet" or "layer", which is also the name of the flag
 */
public record Choices(Path file, String noun, List<String> names) {
  /** Returns the position of the one with a name, in any letter case. */
  public OptionalInt named(String wanted) {
    return names.contains(wanted)
        ? OptionalInt.of(names.indexOf(wanted))
        : IntStream.range(0, names.size()).filter(k -> same(names.get(k), wanted)).findFirst();
  }

  /** Returns the position of the one with a name or a number from 1, or refuses the file. */
  public int find(String wanted) {
    int index =
        named(wanted).orElse(wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) - 1 : -1);
    if (index < 0 || index >= names.size()) {
      throw new ChoiceNeededException(
          "%s has no %s %s. It has %s."
              .formatted(file, noun, BadCell.quote(wanted), Words.list(names)),
          names);
    }
    return index;
  }

  /** Returns the refusal of the file because several could be meant. */
  public ChoiceNeededException ask(List<String> likely) {
    return new ChoiceNeededException(
        file + " has the " + Words.named(noun, likely) + ". Choose one" + hint(), names);
  }

  /** Returns the warning that others, which may have been meant, are not read. */
  public List<String> passedOver(List<String> others) {
    return others.isEmpty()
        ? List.of()
        : List.of(
            "only this %s is read, not the %s. Name the one that is meant%s"
                .formatted(noun, Words.named(noun, others), hint()));
  }

  /** Returns the end of a sentence that offers the flag. */
  public String hint() {
    return " (--" + noun + " NAME).";
  }

  /** Returns whether two names differ only in letter case, outer spaces or how accents are kept. */
  public static boolean same(String first, String second) {
    return Normalizer.normalize(first.strip(), Normalizer.Form.NFC)
        .equalsIgnoreCase(Normalizer.normalize(second.strip(), Normalizer.Form.NFC));
  }
}

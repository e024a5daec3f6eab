package org.pcenter.io.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.model.OtherColumns;

/**
 * One difference between the study and an updated file, and what becomes of it.
 *
 * @param id the place's id in the study before the merge, or in the file if it is new
 * @param name its name, or else its value in a column that tells places apart
 * @param column empty where the whole place is meant
 * @param inStudy the value in the study, or what the study says of the whole place
 * @param inFile the same for the file
 */
public record Change(
    Part part,
    Kind kind,
    String id,
    String name,
    String column,
    String inStudy,
    String inFile,
    boolean fileWins) {
  /** What has happened, with what needs the planner first. */
  public enum Kind {
    /** Both changed it, or it is not known who did. The planner chooses. */
    CONFLICT,
    REMOVED,
    ADDED,
    CHANGED,
    /** The planner's own work, which the file has not touched. */
    KEPT
  }

  /** Returns what stands for this change when the files are read again. */
  public List<String> key() {
    return List.of(part.name(), id, column, inStudy);
  }

  /** Returns the change in a few words, such as "A7, alpha: 2 in the study, 3 in the file". */
  public String describe() {
    return column.isEmpty()
        ? id + ": " + inStudy + " in the study, " + inFile + " in the file"
        : id
            + ", "
            + column
            + ": "
            + orEmpty(inStudy)
            + " in the study, "
            + orEmpty(inFile)
            + " in the file";
  }

  /** Returns how many places and values some changes touch, in a sentence. */
  public static String summary(List<Change> changes) {
    Map<Kind, Long> counts =
        changes.stream().collect(Collectors.groupingBy(Change::kind, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    BiConsumer<Kind, LongFunction<String>> say =
        (kind, words) ->
            Optional.ofNullable(counts.get(kind)).map(words::apply).ifPresent(parts::add);
    say.accept(Kind.ADDED, count -> Words.count(count, "place") + " added");
    say.accept(Kind.REMOVED, count -> Words.count(count, "place") + " removed");
    say.accept(Kind.CHANGED, count -> Words.count(count, "value") + " changed");
    say.accept(Kind.KEPT, count -> Words.count(count, "edit") + " kept");
    say.accept(Kind.CONFLICT, count -> Words.count(count, "conflict"));
    return parts.isEmpty() ? "The files change no place." : Words.all(parts) + ".";
  }

  static String text(Object value) {
    return value instanceof Point at
        ? OtherColumns.text(at.x()) + ", " + OtherColumns.text(at.y())
        : OtherColumns.text(value);
  }

  private static String orEmpty(String value) {
    return value.isEmpty() ? "empty" : value;
  }
}

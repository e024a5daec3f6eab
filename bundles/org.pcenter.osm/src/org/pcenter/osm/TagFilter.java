package org.pcenter.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pcenter.core.InputException;

/**
 * Chooses elements by tags, written as "amenity=school" or "building", with commas between
 * alternatives. A key alone takes every value that does not deny it.
 */
public final class TagFilter implements Predicate<Map<String, String>> {
  /** What is demand unless the user says otherwise. */
  public static final String BUILDINGS = "building";

  /** The tags that are offered for choice; any other can be typed. */
  public static final List<String> USUAL =
      List.of(
          BUILDINGS,
          "amenity=fire_station",
          "emergency=ambulance_station",
          "amenity=police",
          "amenity=hospital",
          "amenity=clinic",
          "amenity=doctors",
          "amenity=pharmacy",
          "amenity=school",
          "amenity=kindergarten");

  /** Doors were once tagged as buildings. */
  private static final Set<String> DENIALS = Set.of("no", "entrance");

  private final List<Tag> tags;

  /** The value is null for any. */
  private record Tag(String key, String value) {
    boolean isIn(Map<String, String> tags) {
      String found = tags.get(key);
      if (found == null) {
        return false;
      }
      return value == null
          ? !DENIALS.contains(found)
          : found.equals(value) || List.of(found.split("\\s*;\\s*", -1)).contains(value);
    }

    @Override
    public String toString() {
      return value == null ? key : key + "=" + value;
    }
  }

  /**
   * Reads a filter.
   *
   * @throws InputException if it is not written so
   */
  public TagFilter(String text) {
    tags = Arrays.stream(text.split(",", -1)).map(part -> tag(part, text)).distinct().toList();
  }

  private static Tag tag(String part, String whole) {
    String[] sides = part.split("=", 2);
    if (Arrays.stream(sides).anyMatch(String::isBlank)) {
      throw new InputException(
          "\"" + whole + "\" is not a tag. Write KEY=VALUE or KEY, such as amenity=fire_station.");
    }
    return new Tag(
        sides[0].strip(),
        sides.length == 1 || sides[1].strip().equals("*") ? null : sides[1].strip());
  }

  @Override
  public boolean test(Map<String, String> element) {
    return tags.stream().anyMatch(tag -> tag.isIn(element));
  }

  /** Returns the alternatives, each as a filter. */
  public List<TagFilter> alternatives() {
    return tags.stream().map(tag -> new TagFilter(tag.toString())).toList();
  }

  /** Returns the first alternative's key. */
  public String key() {
    return tags.get(0).key();
  }

  /** Returns the tag by which an element was chosen, as "key=value". */
  public String tagOf(Map<String, String> element) {
    return tags.stream()
        .filter(tag -> tag.isIn(element))
        .findFirst()
        .map(tag -> tag.key() + "=" + element.get(tag.key()))
        .orElse("");
  }

  @Override
  public String toString() {
    return tags.stream().map(Tag::toString).collect(Collectors.joining(","));
  }
}

package org.pcenter.ui.internal.importing;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.osm.TagFilter;
import org.pcenter.ui.internal.widgets.Widgets;

/** A list of the usual tags with their counts, in which any other can be typed. */
final class TagChoice {
  /** A count follows a tag in the list, and is no part of it. */
  private static final Pattern COUNT = Pattern.compile("\\s+\\([\\d,]+ places?\\)$");

  final Combo combo;
  private final Predicate<String> offered;
  private String without = "";

  TagChoice(Composite parent, Part part, Runnable onChange) {
    offered = tag -> part != Part.EXISTING || !tag.equals(TagFilter.BUILDINGS);
    combo = Widgets.wide(Widgets.named(new Combo(parent, SWT.DROP_DOWN), part + " tag"));
    combo.addListener(SWT.Modify, event -> onChange.run());
  }

  /**
   * Starts afresh.
   *
   * @param none the entry that stands for no tag; empty if there must be one
   * @param tag empty for that entry
   */
  void reset(String none, String tag, boolean enabled) {
    without = none;
    combo.setEnabled(enabled);
    fill(TagFilter.USUAL.stream().filter(offered), tag);
  }

  /** Lists only the tags that the extract has, with their counts. */
  void offer(Map<String, Integer> counts) {
    fill(
        counts.entrySet().stream()
            .filter(tag -> tag.getValue() > 0 && offered.test(tag.getKey()))
            .map(tag -> tag.getKey() + "   (" + Words.count(tag.getValue(), "place") + ")"),
        tag());
  }

  /** Returns the tag, or an empty text for none. */
  String tag() {
    return combo.getText().equals(without) ? "" : bare(combo.getText());
  }

  private void fill(Stream<String> tags, String tag) {
    List<String> items =
        Stream.concat(Stream.of(without).filter(none -> !none.isEmpty()), tags).toList();
    combo.setItems(items.toArray(String[]::new));
    combo.setText(tag);
    // Selected, so that the arrow keys go on from there.
    IntStream.range(0, items.size())
        .filter(k -> tag.isEmpty() ? items.get(k).equals(without) : bare(items.get(k)).equals(tag))
        .findFirst()
        .ifPresent(combo::select);
  }

  private static String bare(String entry) {
    return COUNT.matcher(entry).replaceFirst("").strip();
  }
}

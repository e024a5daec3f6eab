package org.pcenter.io.merge;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Who wins the conflicts of a merge.
 *
 * @param exceptions the {@link Change#key}s of those that go the other way
 */
public record MergeChoices(boolean fileWins, Set<List<String>> exceptions) {
  /** Loses nothing of the study. */
  public static final MergeChoices KEEP_STUDY = new MergeChoices(false, Set.of());

  public static final MergeChoices TAKE_FILE = new MergeChoices(true, Set.of());

  /** Keeps its own copy of the exceptions. */
  public MergeChoices {
    exceptions = Set.copyOf(exceptions);
  }

  /** Returns these choices, with some conflicts given to the file or to the study. */
  public MergeChoices with(Collection<Change> conflicts, boolean toFile) {
    Set<List<String>> changed = new HashSet<>(exceptions);
    conflicts.stream()
        .map(Change::key)
        .forEach(toFile == fileWins ? changed::remove : changed::add);
    return new MergeChoices(fileWins, changed);
  }

  /** Returns whether a conflict goes to the file. */
  public boolean givesToFile(Change conflict) {
    return fileWins != exceptions.contains(conflict.key());
  }
}

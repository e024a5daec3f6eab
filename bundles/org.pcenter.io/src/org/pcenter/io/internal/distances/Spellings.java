package org.pcenter.io.internal.distances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;

/**
 * Warns of ids that look like one place spelled in two ways. Where an id stands in many rows, such
 * a slip splits the place's routes in two. Some systems do tell ids apart so, and none is changed.
 */
public final class Spellings {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private Spellings() {}

  /** Looks at both sides of a long matrix, unless it has every pair. */
  public static void warn(Grid grid, String file, ImportLog log) {
    List<String> pairs = new ArrayList<>(alike(grid.rows()));
    pairs.addAll(alike(grid.columns()));
    if (!pairs.isEmpty()
        && grid.values().stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      warn(pairs, Part.MATRIX, file, log);
    }
  }

  /** Looks at the nodes of a network. */
  static void warn(Collection<String> nodes, String file, ImportLog log) {
    List<String> pairs = alike(nodes);
    if (!pairs.isEmpty()) {
      warn(pairs, Part.NETWORK, file, log);
    }
  }

  private static void warn(List<String> pairs, Part part, String file, ImportLog log) {
    long more = pairs.stream().distinct().count() - 1;
    log.warn(
        part,
        file
            + ": the ids "
            + pairs.get(0)
            + (more > 0 ? ", and " + Words.count(more, "more pair") + "," : "")
            + " differ only in letter case or spaces, and are read as different places. If they"
            + " are one, spell it the same in every row.");
  }

  private static List<String> alike(Collection<String> ids) {
    Map<String, String> first = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String id : ids) {
      String other =
          first.putIfAbsent(SPACES.matcher(id).replaceAll("").toLowerCase(Locale.ROOT), id);
      if (other != null) {
        pairs.add(BadCell.quote(other) + " and " + BadCell.quote(id));
      }
    }
    return pairs;
  }
}

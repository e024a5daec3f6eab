package org.pcenter.testing;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Follows the flags that a message offers, as a user would. */
public final class Advice {
  private static final Pattern BRACKET = Pattern.compile("\\((--[^)]*)\\)");

  private Advice() {}

  /** Returns each way that a message offers, as the flags to add. */
  public static List<String> in(String message) {
    return BRACKET
        .matcher(message)
        .results()
        .flatMap(found -> Arrays.stream(found.group(1).split(" or ")))
        .distinct()
        .toList();
  }

  /** Returns the ways that a refusal offers. */
  public static List<String> of(Run run) {
    run.refused("pcenter: ");
    return in(run.err());
  }
}

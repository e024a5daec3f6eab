package org.pcenter.map;

/**
 * What the user wants a map to show.
 *
 * @param against the name of the scenario that a change is measured from; empty for today
 * @param labels what places are labelled by; empty for their names, where few are in view
 */
public record MapChoices(MapTheme theme, String against, String labels) {
  /** Returns the usual choices for a theme. */
  public static MapChoices of(MapTheme theme) {
    return new MapChoices(theme, "", "");
  }
}

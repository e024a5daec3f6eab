package org.pcenter.map;

/** What the colours of a map stand for. */
public enum MapTheme {
  /** How far each place is from its facility, in bands that no plan changes. */
  TIMES,
  /** Which facility serves each place first. */
  CATCHMENTS,
  /** How much nearer or farther that is than today, or than in another scenario. */
  CHANGE
}

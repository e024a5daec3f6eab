package org.pcenter.ui.internal.document;

import java.util.List;
import java.util.Locale;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.Scenario;

/** A scenario's two lists of polygons. */
public enum LandKind {
  ALLOWED("Allowed land"),
  FORBIDDEN("Forbidden land");

  private final String title;

  LandKind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns the title as it stands in a sentence. */
  public String noun() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** Returns the scenario's own list. */
  public List<LandArea> of(Scenario scenario) {
    return this == ALLOWED ? scenario.getAllowedLand() : scenario.getForbiddenLand();
  }
}

package org.pcenter.ui.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.Point;
import org.pcenter.ui.internal.session.LandActions;
import org.pcenter.ui.internal.session.Session;

/** Draws an area of forbidden land, corner by corner. */
final class LandTool implements PointerTool {
  private final LandActions actions;
  private final List<Point> corners = new ArrayList<>();
  private String fault = "";

  LandTool(Session session) {
    actions = new LandActions(session);
  }

  @Override
  public String hint() {
    return (fault.isEmpty() ? "Click each corner, or use the arrows and Space." : fault)
        + " Enter ends, Backspace takes a corner back.";
  }

  @Override
  public boolean take(Point position) {
    fault = "";
    if (!corners.contains(position)) {
      corners.add(position);
    }
    return false;
  }

  @Override
  public boolean finish(Point position) {
    fault = actions.forbid(corners).orElse("");
    return fault.isEmpty();
  }

  @Override
  public void back() {
    fault = "";
    if (!corners.isEmpty()) {
      corners.remove(corners.size() - 1);
    }
  }

  @Override
  public List<Point> trail() {
    return corners;
  }
}

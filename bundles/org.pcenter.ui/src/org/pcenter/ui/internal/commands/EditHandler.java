package org.pcenter.ui.internal.commands;

import org.pcenter.io.roles.Part;
import org.pcenter.ui.internal.changes.OverrideDialog;
import org.pcenter.ui.internal.map.MapEditing;
import org.pcenter.ui.internal.session.PlaceActions;
import org.pcenter.ui.internal.session.PlanActions;
import org.pcenter.ui.internal.session.Session;

/** Edits the places and the plan of the study in front. */
public final class EditHandler extends GroupHandler {
  @Override
  void run(String command) {
    Session session = editor().session();
    switch (command) {
      case "addSite" -> onMap().add(Part.SITES);
      case "addExisting" -> onMap().add(Part.EXISTING);
      case "drawLand" -> onMap().drawLand();
      case "move" -> onMap().move();
      case "name" -> MapEditing.of(editor().map()).name();
      case "delete" -> MapEditing.of(editor().map()).delete();
      case "override" -> OverrideDialog.open(session);
      case "keepPlan" -> new PlanActions(session).askToKeep();
      case "solveAround" -> new PlanActions(session).askToSolveAround();
      case "renameStudy" -> new PlaceActions(session).askStudyName();
      case "nameUnit" -> new PlaceActions(session).askUnit();
      default -> throw unknown(command);
    }
  }

  /** The map needs the keys from here on. */
  private static MapEditing onMap() {
    editor().getSite().getPage().activate(editor());
    return MapEditing.of(editor().map());
  }
}

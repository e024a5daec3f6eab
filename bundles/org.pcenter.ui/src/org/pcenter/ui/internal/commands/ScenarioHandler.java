package org.pcenter.ui.internal.commands;

import org.pcenter.ui.internal.document.LandKind;
import org.pcenter.ui.internal.session.LandActions;

/** Solves and manages scenarios. */
public final class ScenarioHandler extends GroupHandler {

  @Override
  void run(String command) {
    switch (command) {
      case "solve" -> editor().actions().solve();
      case "stop" -> editor().session().stop();
      case "addScenario" -> editor().actions().addScenario();
      case "duplicateScenario" -> editor().actions().duplicateScenario();
      case "renameScenario" -> editor().actions().renameScenario();
      case "deleteScenario" -> editor().actions().deleteScenario();
      case "forbidLand" -> new LandActions(editor().session()).askToAdd(LandKind.FORBIDDEN);
      case "allowLand" -> new LandActions(editor().session()).askToAdd(LandKind.ALLOWED);
      case "clearLand" -> new LandActions(editor().session()).clear(LandKind.values());
      default -> throw unknown(command);
    }
  }
}

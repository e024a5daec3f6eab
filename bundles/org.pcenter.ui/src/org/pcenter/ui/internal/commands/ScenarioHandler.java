package org.pcenter.ui.internal.commands;

import java.util.List;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.document.LandKind;
import org.pcenter.ui.internal.session.LandActions;
import org.pcenter.ui.internal.session.Session;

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
      case "nextScenario" -> step(1);
      case "previousScenario" -> step(-1);
      case "forbidLand" -> new LandActions(editor().session()).askToAdd(LandKind.FORBIDDEN);
      case "allowLand" -> new LandActions(editor().session()).askToAdd(LandKind.ALLOWED);
      case "clearLand" -> new LandActions(editor().session()).clear(LandKind.values());
      default -> throw unknown(command);
    }
  }

  private static void step(int by) {
    Session session = editor().session();
    List<Scenario> scenarios = session.study().getScenarios();
    session.choose(
        scenarios.get(Math.floorMod(scenarios.indexOf(session.scenario()) + by, scenarios.size())));
  }
}

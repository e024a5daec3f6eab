package org.pcenter.cli.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Finds the scenario that the user names. */
final class ScenarioChoice {
  private ScenarioChoice() {}

  /** Returns the scenario with a name; without one, the first, saying so if there are others. */
  static Scenario find(Study study, String name, Terminal terminal) {
    List<String> names =
        study.getScenarios().stream().map(scenario -> '"' + scenario.getName() + '"').toList();
    Scenario found =
        study.getScenarios().stream()
            .filter(scenario -> name == null || scenario.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The study has no scenario"
                            + (name == null
                                ? "."
                                : " \"" + name + "\". It has " + Words.list(names) + ".")));
    if (name == null && names.size() > 1) {
      terminal.say("Using the first scenario of " + Words.list(names) + " (--scenario NAME).");
    }
    return found;
  }

  /** Returns the scenario itself, or a copy of it that is added under a new name. */
  static Scenario named(Scenario original, String name) {
    if (name == null || name.equals(original.getName())) {
      return original;
    }
    Study study = Studies.of(original);
    if (study.getScenarios().stream().anyMatch(scenario -> scenario.getName().equals(name))) {
      throw new InputException(
          "The study has a scenario \"" + name + "\" already; --scenario chooses it.");
    }
    Scenario copy = EcoreUtil.copy(original);
    copy.setName(name);
    copy.setResult(null);
    copy.setDraft(null);
    copy.getTradeOff().clear();
    study.getScenarios().add(copy);
    return copy;
  }
}

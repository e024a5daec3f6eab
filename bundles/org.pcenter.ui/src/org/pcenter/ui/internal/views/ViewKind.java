package org.pcenter.ui.internal.views;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.pcenter.io.roles.Part;
import org.pcenter.ui.internal.analysis.AlgorithmsPanel;
import org.pcenter.ui.internal.analysis.AlternativesPanel;
import org.pcenter.ui.internal.analysis.AreasPanel;
import org.pcenter.ui.internal.analysis.FailuresPanel;
import org.pcenter.ui.internal.analysis.FewestPanel;
import org.pcenter.ui.internal.analysis.ResultPanel;
import org.pcenter.ui.internal.analysis.ScenariosPanel;
import org.pcenter.ui.internal.analysis.TradeOffPanel;
import org.pcenter.ui.internal.changes.ChangesPanel;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.form.ScenarioPanel;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Panel;

/**
 * The views, in the order of their tabs. A new one takes a line here and, in {@code plugin.xml}, a
 * view and an item of the Window menu.
 */
public enum ViewKind {
  SCENARIO("scenario", ScenarioPanel::new),
  RESULT("result", ResultPanel::new),
  DEMAND("demand", (parent, session) -> new PlaceTable(parent, session, Part.DEMAND)),
  SITES("sites", (parent, session) -> new PlaceTable(parent, session, Part.SITES)),
  EXISTING("existing", (parent, session) -> new PlaceTable(parent, session, Part.EXISTING)),
  CHANGES("changes", ChangesPanel::new),
  TRADE_OFF("tradeOff", TradeOffPanel::new),
  FEWEST("fewest", FewestPanel::new),
  AREAS("areas", AreasPanel::new),
  FAILURES("failures", FailuresPanel::new),
  ALTERNATIVES("alternatives", AlternativesPanel::new),
  SCENARIOS("scenarios", ScenariosPanel::new),
  ALGORITHMS("algorithms", AlgorithmsPanel::new),
  PROBLEMS("problems", ProblemsPanel::new);

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor, and has no state.
  private final BiFunction<Composite, Session, Panel> maker;

  ViewKind(String name, BiFunction<Composite, Session, Panel> maker) {
    this.id = "org.pcenter.ui.views." + name;
    this.maker = maker;
  }

  /** Returns the view's id in {@code plugin.xml}. */
  public String id() {
    return id;
  }

  /** Brings the view to the front with the cursor in it, opening it if it is closed. */
  public StudyView open() {
    try {
      return (StudyView) Editors.page().orElseThrow().showView(id);
    } catch (PartInitException e) {
      throw new IllegalStateException("The view " + id + " cannot be opened", e);
    }
  }

  static ViewKind withId(String id) {
    return Arrays.stream(values()).filter(kind -> kind.id.equals(id)).findFirst().orElseThrow();
  }

  /** Returns the view with the table of some places. */
  static ViewKind listing(Part part) {
    return part == Part.DEMAND ? DEMAND : part == Part.SITES ? SITES : EXISTING;
  }

  Panel createPanel(Composite parent, Session session) {
    return maker.apply(parent, session);
  }
}

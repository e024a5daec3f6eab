package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.osm.Extract;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.ui.internal.session.ExtractActions;

/** The form's rows for roads, and a study that has lost its extract. */
class RoadsTest extends Driver {
  /** A made-up street of 1.112 km along a meridian, with a house at each end. */
  private static final String STREET =
      """
      <osm version="0.6">
      <node id="1" lat="50" lon="8"/><node id="2" lat="50.01" lon="8"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
      </osm>
      """;

  private Path openStreet() throws IOException {
    Path extract = Files.writeString(folder.resolve("street.osm"), STREET);
    openData(Files.writeString(folder.resolve("d.csv"), "id,lon,lat\na,8,50\nb,8,50.01\n"));
    session()
        .document()
        .edit("Add roads")
        .set(
            session().study(),
            Literals.STUDY__ROADS,
            ScenarioRoads.link(Extract.open(extract, Cancellation.NEVER)))
        .run();
    return extract;
  }

  @Test
  void ownSpeedsChangeTheTimesAndALostExtractIsAskedFor() throws IOException {
    Path extract = openStreet();
    assertFalse(find(Combo.class, "Travel").isVisible());
    choose("New facilities may go", "Anywhere");
    choose("Distance", "Travel time on the roads");
    assertEquals("At any road junction", find(Combo.class, "New facilities may go").getText());
    choose("New facilities may go", "At the demand points");
    settle();
    click("Speeds by road class");
    assertEquals("30", find(Text.class, "Residential").getMessage());
    type("Residential", "0");
    assertShows("Detail", "Residential: it must be above 0.");
    type("Residential", "20");
    type("Speed factor", "0.5");
    solve();
    assertShows("Headline", "within 6.67");

    Path moved = Files.move(extract, folder.resolve("moved.osm"));
    session().choose(session().scenario());
    assertShows("Extract", "street.osm, which is no longer where it was");
    assertShows("Headline", "within 6.67");
    Path other =
        Files.writeString(folder.resolve("other.osm"), STREET.replace("residential", "primary"));
    inDialog(
        "Another extract", () -> new ExtractActions(session()).use(other), () -> click("Use it"));
    assertShows("Headline", "Out of date");
    session().document().undo();
    new ExtractActions(session()).use(moved);
    settle();
    assertFalse(find(Label.class, "Extract").isVisible());
    assertShows("Detail", "Proved");
  }
}

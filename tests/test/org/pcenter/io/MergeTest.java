package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.io.merge.Change;
import org.pcenter.io.merge.Change.Kind;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.packed.PackedPlaces;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.ImportWarning;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Site;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Results;

class MergeTest {
  private static final String POINTS =
      "id,x,y,population,ward\na,0,0,10,North\nb,1,0,20,North\nc,2,0,30,South\n";

  @TempDir Path folder;
  private Study study = StudyFactory.eINSTANCE.createStudy();

  private Source file(Part part, String text) throws IOException {
    return Source.of(Files.writeString(folder.resolve(part + ".csv"), text));
  }

  private StudyImport run(ImportRequest request) {
    StudyImport reading = new StudyImport(request, study);
    reading.run();
    return reading;
  }

  private StudyImport replace(Part part, String text) throws IOException {
    return run(new ImportRequest().source(part, file(part, text)));
  }

  /** Saves first, as the earlier file must be known after opening too. */
  private List<Change> merge(Part part, String text, MergeChoices choices) throws IOException {
    StudyFile.save(study, folder.resolve("s.pcenter"));
    study = StudyFile.load(folder.resolve("s.pcenter"));

    return run(new ImportRequest()
            .source(part, file(part, text))
            .recall(part)
            .merge(choices, false))
        .changes();
  }

  private List<Change> merge(Part part, String text) throws IOException {
    return merge(part, text, MergeChoices.KEEP_STUDY);
  }

  private DemandPoint point(int index) {
    return study.getDemand().get(index);
  }

  private Scenario scenario() {
    return study.getScenarios().get(0);
  }

  private List<String> ids(Part part) {
    return part.places(study).stream().map(Place::getId).toList();
  }

  private String warnings() {
    return study.getWarnings().stream()
        .map(ImportWarning::getMessage)
        .collect(Collectors.joining("\n"));
  }

  private PlaceOverride alphaTwo(String... ids) {
    PlaceOverride override = StudyFactory.eINSTANCE.createPlaceOverride();
    override.setAlpha(2);
    override.getIds().addAll(List.of(ids));
    scenario().getOverrides().add(override);
    return override;
  }

  @Test
  void anUpdatedFileKeepsEditedAlphas() throws IOException {
    replace(Part.DEMAND, POINTS);
    study.getDemand().forEach(point -> point.setAlpha(2));
    List<Change> changes = merge(Part.DEMAND, POINTS.replace("20", "25") + "d,3,0,5,South\n");
    assertThat(study.getDemand()).extracting(DemandPoint::getAlpha).containsExactly(2, 2, 2, null);
    assertThat(point(1).getPopulation()).isEqualTo(25);
    assertThat(Change.summary(changes))
        .isEqualTo("1 place added, 1 value changed and 3 edits kept.");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void theSameFileInAnotherOrderLeavesResultsUpToDate() throws IOException {
    replace(Part.DEMAND, POINTS);
    point(0).setId("renamed");
    study.getDemand().remove(1);
    String digest = Results.digest(scenario());
    merge(Part.DEMAND, "ward,id,x,y,population\nSouth,c,2,0,30\nNorth,b,1,0,20\nNorth,a,0,0,10\n");
    assertThat(Results.digest(scenario())).isEqualTo(digest);
  }

  @Test
  void anotherSpellingOfTheSameTextChangesNothing() throws IOException {
    replace(Part.DEMAND, POINTS.replace("South", "S\u00fcd West"));
    assertThat(
            merge(
                Part.DEMAND,
                POINTS.replace("South", "Su\u0308d\u00a0West").replace("ward", "WARD")))
        .isEmpty();
    assertThat(OtherColumns.ofDemand(study).names()).containsExactly("ward");
  }

  @Test
  void replacingSaysWhatIsLost() throws IOException {
    replace(Part.DEMAND, POINTS);
    replace(Part.DEMAND, POINTS.replace("20", "25"));
    assertThat(warnings()).isEmpty();
    point(0).setAlpha(2);
    replace(Part.DEMAND, POINTS);
    assertThat(point(0).getAlpha()).isNull();
    assertThat(warnings())
        .contains("loses 1 edit: a, alpha: 2 in the study, empty in the file", "(--merge)");
  }

  @Test
  void rowNumbersAreNotTrusted() throws IOException {
    replace(Part.DEMAND, "name,x,y\nOak,0,0\nElm,1,0\nAsh,2,0\n");
    point(1).setAlpha(3);
    point(2).setAlpha(4);
    merge(Part.DEMAND, "name,x,y\nYew,9,9\nOak,0,0\nElm Road,1,0\nAsh,2,5\n");
    assertThat(ids(Part.DEMAND)).containsExactly("1", "2", "3", "4");
    assertThat(study.getDemand())
        .extracting(Place::getName)
        .containsExactly("Oak", "Elm Road", "Ash", "Yew");
    assertThat(study.getDemand())
        .extracting(DemandPoint::getAlpha)
        .containsExactly(null, 3, 4, null);
    assertThat(point(2).getY()).isEqualTo(5);
  }

  @Test
  void aColumnOfCodesFindsAPlaceThatHasMoved() throws IOException {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(k -> "North,M" + k + "," + k + ",0\n")
            .collect(Collectors.joining());
    replace(Part.DEMAND, "ward,postcode,x,y\n" + rows);
    point(7).setAlpha(2);
    assertThat(merge(Part.DEMAND, "ward,postcode,x,y\n" + rows.replace("M7,7,0", "M7,7,3")))
        .extracting(change -> change.name() + " " + change.column())
        .containsExactly("M7 position", "M7 alpha");
  }

  @Test
  void overridesFollowPlacesThatAnExportHasRenumbered() throws IOException {
    replace(Part.DEMAND, "id,x,y\n1,0,0\n2,1,0\n3,2,0\n");
    alphaTwo("1", "3");
    merge(Part.DEMAND, "id,x,y\n1,1,0\n2,2,0\n", MergeChoices.TAKE_FILE);
    assertThat(scenario().getOverrides().get(0).getIds()).containsExactly("2");
    assertThat(point(1).getX()).isEqualTo(2);
  }

  @Test
  void aMatrixStaysWithTheRowsThatItWasMadeFor() throws IOException {
    run(
        new ImportRequest()
            .source(Part.DEMAND, file(Part.DEMAND, "x,y\n0,0\n5,5\n"))
            .source(Part.MATRIX, file(Part.MATRIX, "id,s,t\n1,3,4\n2,5,6\n")));
    merge(Part.DEMAND, "x,y\n5,5\n0,0\n");
    assertThat(point(0).getId() + " " + point(0).getX()).isEqualTo("1 0.0");
    assertThatThrownBy(() -> merge(Part.DEMAND, "x,y\n7,7\n0,0\n"))
        .hasMessageContaining("the matrix has no row");
  }

  @Test
  void scenariosKeepTheirStationsWhenRowsShift() throws IOException {
    replace(Part.DEMAND, POINTS);
    replace(Part.EXISTING, "x,y\n0,0\n1,0\n2,0\n");
    scenario().getClosed().add(study.getExisting().get(1));
    scenario().getKept().add(study.getExisting().get(2));
    Study before = EcoreUtil.copy(study);
    assertThat(merge(Part.EXISTING, "x,y\n1,0\n"))
        .extracting(Change::kind)
        .containsExactly(Kind.REMOVED, Kind.CONFLICT);
    assertThat(scenario().getClosed()).extracting(Place::getX).containsExactly(1.0);
    assertThat(scenario().getKept()).extracting(Place::getX).containsExactly(2.0);
    study = before;
    replace(Part.EXISTING, "x,y\n1,0\n2,0\n");
    assertThat(warnings()).contains("gives id E2 to other places");
  }

  @Test
  void onlyAChangedStatusTouchesTheScenarios() throws IOException {
    String stations = "id,x,y,status\nu,0,0,closed\nv,1,0,open\nw,2,0,closed\n";
    replace(Part.DEMAND, POINTS);
    replace(Part.EXISTING, stations);
    scenario().getClosed().remove(0);
    merge(
        Part.EXISTING,
        stations.replace("1,0,open", "1,0,closed").replace("2,0,closed", "2,0,open"));
    assertThat(Studies.closedIds(scenario())).containsExactly("v");
  }

  @Test
  void aSiteAddedByHandGivesWayToTheFilesId() throws IOException {
    replace(Part.DEMAND, POINTS);
    replace(Part.SITES, "id,x,y\nS1,0,0\n");
    Site site = StudyFactory.eINSTANCE.createSite();
    site.setId("S2");
    site.setX(1.0);
    site.setY(1.0);
    study.getSites().add(site);
    alphaTwo("S2").setKind(OverrideKind.SITE_STATUS);
    merge(Part.SITES, "id,x,y\nS1,0,0\nS2,2,0\n");
    assertThat(ids(Part.SITES)).containsExactly("S1", "S2 (2)", "S2");
    assertThat(scenario().getOverrides().get(0).getIds()).containsExactly("S2 (2)");
  }

  @Test
  void aStudyWithoutARecordLosesNothing() throws IOException {
    replace(Part.DEMAND, "id,x,y,population\na,0,0,10\nb,1,0,20\nc,2,0,30\n");
    study.getFiles().clear();
    point(0).setAlpha(2);
    List<Change> changes =
        merge(Part.DEMAND, POINTS.replace("20", "25").replace("c,2,0,30,South\n", ""));
    assertThat(
            changes.stream().filter(change -> change.kind() == Kind.CONFLICT).map(Change::describe))
        .containsExactly(
            "b, population: 20 in the study, 25 in the file",
            "c: perhaps added by hand in the study, missing in the file");
    assertThat(point(0).getAlpha()).isEqualTo(2);
    assertThat(ids(Part.DEMAND)).containsExactly("a", "b", "c");
    assertThat(OtherColumns.ofDemand(study).value(point(1), "ward")).isEqualTo("North");
    assertThat(warnings()).contains("2 conflicts", "--on-conflict file");
  }

  @Test
  void aDamagedRecordCountsAsNone() throws IOException {
    replace(Part.DEMAND, POINTS);
    String packed = study.getFiles().get(0).getPlaces().format();
    study.getFiles().get(0).setPlaces(PackedPlaces.parse(packed.substring(0, packed.length() - 8)));
    assertThat(merge(Part.DEMAND, POINTS.replace("20", "25")))
        .extracting(Change::kind)
        .containsExactly(Kind.CONFLICT);
  }

  @Test
  void choicesAreRememberedAndALostColumnKeepsItsValues() throws IOException {
    String text = "code;e;n;people;weight\na;0;0;1,500;7\nb;1;0;2,250;7\n";
    Source first =
        new Source(
            file(Part.DEMAND, text).file(),
            new TableOptions(null, null, ',', 0),
            Map.of(
                Role.ID,
                "code",
                Role.X,
                "2",
                Role.Y,
                "n",
                Role.POPULATION,
                "people",
                Role.WEIGHT,
                ""));
    run(new ImportRequest().source(Part.DEMAND, first));
    merge(Part.DEMAND, "weight;people;n;e;code\n7;3,500;0;0;a\n7;2,250;0;1;b\n");
    assertThat(List.of(point(0).getPopulation(), point(0).getWeight(), point(1).getX()))
        .containsExactly(3.5, 1.0, 1.0);
    merge(Part.DEMAND, "code;e;n\na;0;0\nb;1;0\n");
    assertThat(point(0).getPopulation()).isEqualTo(3.5);
    assertThat(warnings()).contains("\"people\", which was population last time");
  }

  @Test
  void aSkippedRowDoesNotRemoveItsPlace() throws IOException {
    replace(Part.DEMAND, POINTS);
    run(
        new ImportRequest()
            .source(Part.DEMAND, file(Part.DEMAND, POINTS.replace("20", "many")))
            .skipBadRows(true)
            .merge(MergeChoices.KEEP_STUDY, true));
    assertThat(ids(Part.DEMAND)).containsExactly("a", "b", "c");
  }

  @Test
  void theCountIsThatOfThePlacesThatAreImported() throws IOException {
    StudyImport reading =
        run(
            new ImportRequest()
                .source(Part.DEMAND, file(Part.DEMAND, POINTS))
                .source(Part.MATRIX, file(Part.MATRIX, "id,s,t\na,3,4\nb,5,6\n"))
                .skipBadRows(true));
    assertThat(reading.notes()).anyMatch(note -> note.contains("DEMAND.csv: 2 demand points;"));
    merge(Part.DEMAND, POINTS.replace("c,2,0,30,South\n", ""));
    assertThat(ids(Part.DEMAND)).containsExactly("a", "b");
  }

  @Test
  void anAreaThatIsRenamedInTheFileIsReported() throws IOException {
    replace(Part.DEMAND, POINTS);
    PlaceOverride override = alphaTwo();
    override.setColumn("ward");
    override.setArea("South");
    merge(Part.DEMAND, POINTS.replace("South", "Southern"));
    assertThat(warnings()).contains("own alpha where ward is \"South\"");
  }

  @Test
  void aFileInAnotherSystemJoinsTheStudys() throws IOException {
    run(
        new ImportRequest()
            .source(Part.DEMAND, file(Part.DEMAND, "id,x,y\na,380000,395000\nb,381000,396000\n"))
            .coordinateSystem("EPSG:27700"));
    merge(Part.DEMAND, "id,lon,lat\na,-2.3027,53.4514\nb,-2.2877,53.4604\n");
    assertThat(study.isGeographic()).isFalse();
    assertThat(point(0).getX()).isBetween(379_900.0, 380_100.0);
  }
}

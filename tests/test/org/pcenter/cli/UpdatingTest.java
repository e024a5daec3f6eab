package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** A study that gets an updated file, and the other columns in exports. */
class UpdatingTest extends Scratch {
  private static final String POINTS =
      "id,x,y,name,ward,distance\na,0,0,=Oak,North,1\nb,4,0,Elm,007,2\nc,10,0,Ash,,3\n";
  private static final String SITES =
      "code,x,y,name,owner\ns,4,0,Depot,Council\nt,10,0,Yard,Private\n";

  /** Saves a study in which the planner has forbidden the better site. */
  private Path edited() {
    Path saved = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("d.csv", POINTS),
            "--sites",
            file("s.csv", SITES),
            Run.words("--site-column id=code -p 1 --save"),
            saved)
        .succeeded();
    Study study = StudyFile.load(saved);
    study.getSites().get(0).setStatus(SiteStatus.FORBIDDEN);
    study.getDemand().get(0).setX(-1.0);
    StudyFile.save(study, saved);
    return saved;
  }

  private static double radius(Run run) {
    return run.succeeded().json().get("radius").getAsDouble();
  }

  @Test
  void aNewFileReplacesUnlessItIsMerged() {
    Path study = edited();
    Path sites = file("new.csv", SITES + "u,30,0,Field,Farm\n");
    Run replaced =
        Run.of("solve", study, "--sites", sites, Run.words("--site-column id=code --json"));
    assertThat(radius(replaced)).isEqualTo(6);
    assertThat(replaced.err())
        .contains("s, status: forbidden in the study, candidate in the file", "(--merge)");
    Run merged = Run.of("solve", study, "--sites", sites, "--merge", "--json");
    assertThat(radius(merged)).isEqualTo(11);
    assertThat(merged.err()).contains("id = code", "merged: 1 place added and 1 edit kept.");
  }

  @Test
  void aConflictGoesToTheStudyUnlessTheFileIsChosen() {
    Path study = edited();
    Path points = file("new.csv", POINTS.replace("a,0,0", "a,-5,0"));
    Run kept = Run.of("solve", study, "--demand", points, "--merge", "--json");
    assertThat(radius(kept)).isEqualTo(11);
    assertThat(kept.err()).contains("a, position: -1, 0 in the study, -5, 0 in the file");
    assertThat(
            radius(
                Run.of(
                    "solve",
                    study,
                    "--demand",
                    points,
                    Run.words("--merge --on-conflict file --json"))))
        .isEqualTo(15);
    assertThat(Run.of("solve", points, "--merge", "-p", 1).err()).contains("is not one");
    assertThat(Run.of("solve", study, "--merge").err()).contains("no file of places");
  }

  @Test
  void exportsEndWithNamesAndOtherColumnsAsText() throws IOException {
    Path assignments = folder.resolve("a.csv");
    Path facilities = folder.resolve("f.csv");
    Path map = folder.resolve("p.geojson");
    List<Object> input =
        List.of(file("d.csv", POINTS), "--sites", file("s.csv", SITES), "--site-column", "id=code");
    Run.of(
            "solve",
            input,
            "-p",
            1,
            "--csv",
            assignments,
            "--facilities-csv",
            facilities,
            "--geojson",
            map)
        .succeeded();
    assertThat(Files.readAllLines(assignments))
        .startsWith(
            "\ufeffdemand,rank,facility,site,distance,unit,facility_name,name,ward,file_distance",
            "a,1,F1,s,4,coordinate units,Depot,'=Oak,North,1");
    assertThat(Files.readAllLines(facilities))
        .containsExactly("\ufeffid,site,x,y,existing,name,owner", "F1,s,4,0,false,Depot,Council");
    assertThat(Files.readString(map))
        .contains(
            "\"site\":\"s\",\"name\":\"Depot\",\"owner\":\"Council\"",
            "\"name\":\"Elm\",\"ward\":\"007\",\"file_distance\":\"2\"");
  }
}

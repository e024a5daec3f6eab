package org.pcenter.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Results;

class OtherColumnsTest {
  @TempDir Path folder;

  private Study read(String text, Map<Role, String> columns) throws IOException {
    Source source =
        new Source(
            Files.writeString(folder.resolve("places.csv"), text), TableOptions.DETECT, columns);
    return new StudyImport(
            new ImportRequest().source(Part.DEMAND, source), StudyFactory.eINSTANCE.createStudy())
        .run();
  }

  private static List<String> values(Study study, String column) {
    return study.getDemand().stream()
        .map(OtherColumns.ofDemand(study).reader(column).orElseThrow())
        .toList();
  }

  @Test
  void keepsColumnsWithoutARoleAndReadsAnyColumn() throws IOException {
    Study study =
        read(
            "id,Ward name,School name,x,y,risk,code,code\n"
                + "a,North,Oak,0,0,2,007,\n"
                + "b,North,Elm,1,1,1.5,,z\n",
            Map.of(Role.WEIGHT, "risk"));
    assertEquals(
        List.of("Ward name", "code", "code (no. 8)"), OtherColumns.ofDemand(study).names());
    assertEquals(List.of("Oak", "Elm"), study.getDemand().stream().map(Place::getName).toList());
    assertEquals(List.of("007", ""), values(study, "code"));
    assertEquals(List.of("", "z"), values(study, "code (no. 8)"));
    assertEquals(List.of("2", "1.5"), values(study, "RISK"));
    assertEquals(List.of("Oak", "Elm"), values(study, "school name"));
  }

  @Test
  void namesChangeNeitherIdsNorDigest() throws IOException {
    Study plain = read("x,y\n0,0\n1,1\n", Map.of());
    Study named = read("name,x,y,ward\nOak,0,0,North\nElm,1,1,North\n", Map.of());
    assertEquals(List.of("1", "2"), named.getDemand().stream().map(Place::getId).toList());
    assertEquals(
        Results.digest(plain.getScenarios().get(0)), Results.digest(named.getScenarios().get(0)));
    assertSame(named.getDemand().get(0).getCells(), named.getDemand().get(1).getCells());
    Study chosen =
        read("name,x,y,street\nOak,0,0,High St\nElm,1,1,Low St\n", Map.of(Role.NAME, "street"));
    assertEquals("High St", chosen.getDemand().get(0).getName());
    assertEquals(List.of("name"), OtherColumns.ofDemand(chosen).names());
  }

  @Test
  void textThatXmlCannotHoldIsSaved() throws IOException {
    Study study =
        read(
            "id,name,x,y,no\u0002te,more\na,O\u0001ak,0,0,\"a\tb\r\nc\uffff\",<😀>\nb,Elm,1,1,"
                + "x".repeat(999)
                + "😀,&\n",
            Map.of());
    Path file = folder.resolve("study.pcenter");
    StudyFile.save(study, file);
    Study loaded = StudyFile.load(file);
    assertTrue(EcoreUtil.equals(study, loaded));
    assertEquals("O ak", loaded.getDemand().get(0).getName());
    assertEquals("a b c", values(loaded, "no te").get(0));
    assertEquals(List.of("<😀>", "&"), values(loaded, "more"));
  }
}

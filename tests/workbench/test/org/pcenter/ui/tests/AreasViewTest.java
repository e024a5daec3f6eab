package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.views.ViewKind;

class AreasViewTest extends Driver {
  @Test
  void anAreaSelectsItsPointsAndItsColumnVoidsNoProof(@TempDir Path folder) throws IOException {
    openData(
        Files.writeString(
            folder.resolve("homes.csv"),
            "id,x,y,ward\na,0,0,West\nb,4,0,East\nc,6,0,East\nd,8,0,\n"));
    solve();
    show(ViewKind.AREAS);
    choose("Group by", "ward");
    assertEquals(List.of("East", "West", "(blank)"), column("Areas", "ward", 3));
    assertEquals(List.of("2", "1", "1"), column("Areas", "Points", 3));
    selectRow("Areas", 0);
    assertEquals(
        List.of("b", "c"),
        session().selection().places(session().study()).stream().map(Place::getId).toList());
    assertEquals("optimal", session().review().orElseThrow().status());
  }
}

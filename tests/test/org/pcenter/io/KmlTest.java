package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.io.Samples.open;
import static org.pcenter.io.Samples.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pcenter.io.table.RowSource;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class KmlTest extends Scratch {

  private static String placemark(String name, String coordinates) {
    return "<Placemark><name>%s</name><Point><coordinates>%s</coordinates></Point></Placemark>"
        .formatted(name, coordinates);
  }

  @Test
  void namesDataAndAreasAreRead() throws IOException {
    Path file =
        file(
            "a.kml",
            """

            <?xml version="1.0" encoding="ISO-8859-2"?>
            <kml><Document><atom:author><atom:name>made up</atom:name></atom:author>
            <Placemark><name><![CDATA[Łódź & co]]></name><LookAt><longitude>9</longitude></LookAt>
              <ExtendedData><Data name="weight"><displayName>W</displayName><value>2</value></Data></ExtendedData>
              <Point><coordinates> 1, 2, 30 </coordinates></Point></Placemark>
            <Placemark><name>b</name>
              <ExtendedData><SchemaData><SimpleData name="weight">3</SimpleData></SchemaData></ExtendedData>
              <MultiGeometry><Point><coordinates>1,1</coordinates></Point><Polygon>
              <innerBoundaryIs><LinearRing><coordinates>0,0 2,0 2,4 0,4</coordinates></LinearRing></innerBoundaryIs>
              <outerBoundaryIs><LinearRing><coordinates>0,0 4,0
                4,4 0,4 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>
            </Document></kml>\
            """
                .getBytes(Charset.forName("ISO-8859-2")));
    assertThat(places(read(file))).containsExactly("Łódź & co 1.0 2.0", "b 3.0 2.0");
    assertThat(read(file).getDemand()).extracting(DemandPoint::getWeight).containsExactly(2.0, 3.0);
    assertThat(read(file).isGeographic()).isTrue();
    assertThat(open(file, null).warnings()).isEmpty();
  }

  @Test
  void foldersAreReadTogetherUnlessOneIsNamed() throws IOException {
    Path file =
        file(
            "a.kml",
            "<kml><Document><name>Map</name><Folder><name>Homes</name>%s<Folder><name>New</name>%s</Folder></Folder><Folder><name>Depots</name>%s</Folder></Document></kml>"
                .formatted(placemark("a", "1,2"), placemark("b", "3,4"), placemark("a", "5,6")));
    RowSource all = open(file, null);
    assertThat(rows(all)).containsExactly("1:1.0|2.0|a", "2:3.0|4.0|b", "3:5.0|6.0|a");
    assertThat(all.warnings())
        .singleElement()
        .asString()
        .contains("Homes, Homes/New and Depots", "--layer");
    assertThat(rows(open(file, "homes"))).containsExactly("1:1.0|2.0|a|a", "2:3.0|4.0|b|b");
    assertThat(rows(open(file, "New"))).containsExactly("1:3.0|4.0|b|b");
  }

  @Test
  void aKmzFileIsReadWholeAndNoLinkIsFollowed() throws IOException {
    String link = "<NetworkLink><Link><href>%s</href></Link></NetworkLink>";
    file("beside.kml", "<kml>" + placemark("b", "3,4") + "</kml>");
    Path file =
        file(
            "a.kmz",
            Samples.zip(
                UTF_8,
                "doc.kml",
                "<kml>" + link.formatted("layers/a.kml") + link.formatted("beside.kml") + "</kml>",
                "layers/a.kml",
                "<kml>" + placemark("a", "1,2") + "</kml>"));
    assertThat(places(read(file))).containsExactly("a 1.0 2.0");
    assertThat(open(file, null).warnings())
        .singleElement()
        .asString()
        .contains("beside.kml")
        .doesNotContain("layers");
  }

  @Test
  void badFilesAreRefused() {
    String entity =
        "<!DOCTYPE kml [<!ENTITY e SYSTEM '%s'>]>".formatted(file("e.txt", "e").toUri());
    Run.of("solve", file("a.kml", entity + "<kml>" + placemark("&e;", "1,2") + "</kml>"), "-p 1")
        .refused("it has a DTD");
    Run.of("solve", file("a.kml", "<kml>" + placemark("a", "1,2")), "-p 1")
        .refused("cut short at line 1");
    Run.of("solve", file("a.kml", "<kml>" + "<Folder>".repeat(99)), "-p 1")
        .refused("nested deeper");
    Run.of("solve", file("a.kml", "<kml>" + placemark("a", "7,3,51,4") + "</kml>"), "-p 1")
        .refused("placemark 1: its coordinates");
  }
}

package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.io.roles.Part;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Problems;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Scratch;

/** Whatever is done to a file, it is either read or refused with a message. */
class FuzzTest extends Scratch {
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          ",",
          ";",
          "\"",
          " ",
          "-",
          "1e999",
          "99999999999",
          "0",
          "NaN",
          "[",
          "]",
          "{",
          "}",
          "null",
          ":",
          "EOF",
          "<",
          "\0",
          ".");

  private void fuzz(String name, byte[] sample, Runnable reader) {
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      byte[] bytes = sample;
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        int from = random.nextInt(bytes.length + 1);
        int to =
            Math.min(
                bytes.length, from + (random.nextInt(20) == 0 ? bytes.length : random.nextInt(4)));
        byte[] patch =
            random.nextBoolean()
                ? SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8)
                : new byte[to - from == 1 ? 1 : 0];
        if (patch.length == 1 && patch[0] == 0) {
          random.nextBytes(patch);
        }
        bytes =
            ByteBuffer.allocate(bytes.length - (to - from) + patch.length)
                .put(bytes, 0, from)
                .put(patch)
                .put(bytes, to, bytes.length - to)
                .array();
      }
      file(name, bytes);
      try {
        reader.run();
      } catch (InputException e) {
        refused++;
        assertThat(e.getMessage()).isNotBlank();
      } catch (RuntimeException e) {
        throw new AssertionError(name + ", round " + round + ": " + new String(bytes, UTF_8), e);
      }
    }
    assertThat(refused).isPositive();
    file(name, sample);
  }

  private void fuzz(String name, String sample) {
    fuzz(
        name,
        sample.getBytes(UTF_8),
        () -> Problems.of(read(folder.resolve(name)).getScenarios().get(0), Cancellation.NEVER));
  }

  @Test
  void textFormats() {
    fuzz("a.csv", "id,lon,lat,alpha,weight,status\n\"a\",1.5,2,1,2,required\nb,3,4,,1,\n");
    fuzz("a.txt", "3 2 1\n1 2 5\n2 3 6\n");
    fuzz(
        "a.tsp",
        "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 0\n2 3 4 5\nEOF\n");
    fuzz(
        "b.tsp",
        "DIMENSION: 3\n"
            + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
            + "EDGE_WEIGHT_FORMAT: UPPER_ROW\n"
            + "EDGE_WEIGHT_SECTION\n"
            + "1 2\n"
            + "3\n"
            + "DISPLAY_DATA_SECTION\n"
            + "1 0 0\n"
            + "2 1 1\n"
            + "3 2 2\n");
    fuzz(
        "a.json",
        Samples.features(
            "{'type':'Point','coordinates':[1,2]}",
            "{'type':'MultiPolygon','coordinates':[[[[0,0],[1,0],[1,1],[0,0]]]]}"));
  }

  @Test
  void matricesAndEdgeLists() {
    Path demand = file("d.csv", "id\na\nb\n");
    Map.of(
            "w.csv",
            "id,s,t\na,1,2\nb,3,NA\n",
            "l.csv",
            "demand,site,cost\na,s,1\nb,s,2\n",
            "n.csv",
            "from,to,cost\na,b,1\n")
        .forEach(
            (name, text) ->
                fuzz(
                    name,
                    text.getBytes(UTF_8),
                    () ->
                        Problems.of(
                            new StudyImport(
                                    new ImportRequest()
                                        .source(Part.DEMAND, Source.of(demand))
                                        .source(
                                            name.equals("n.csv") ? Part.NETWORK : Part.MATRIX,
                                            Source.of(folder.resolve(name))),
                                    StudyFactory.eINSTANCE.createStudy())
                                .run()
                                .getScenarios()
                                .get(0),
                            Cancellation.NEVER)));
  }

  @Test
  void binaryFormats() throws IOException {
    Runnable reader = () -> read(folder.resolve("a.shp"));
    file("a.dbf", Samples.attributes(UTF_8, "a", "b"));
    fuzz("a.shp", Samples.shapes(1, 2, 3, 4), reader);
    fuzz("a.dbf", Samples.attributes(UTF_8, "a", "b"), reader);
    fuzz(
        "a.prj",
        "GEOGCS[\"x\",DATUM[\"y\",SPHEROID[\"z\",6378137,298.25],TOWGS84[1,2,3]],PRIMEM[\"Greenwich\",0],AUTHORITY[\"EPSG\",\"4326\"]]"
            .getBytes(UTF_8),
        reader);
    try (Workbook workbook = new XSSFWorkbook()) {
      Samples.sheet(workbook, "A", new Object[] {"x", "y"}, new Object[] {1, 2});
      fuzz("a.xlsx", Samples.bytes(workbook), () -> read(folder.resolve("a.xlsx")));
    }
  }

  @Test
  void areasAndTheirIndex() {
    Runnable reader = () -> read(folder.resolve("a.shp"));
    file("a.dbf", Samples.attributes(UTF_8, "ä"));
    file("a.shx", ByteBuffer.allocate(108).putInt(100, 50).array());
    double[] outline = {0, 0, 0, 4, 4, 4, 0, 0};
    fuzz(
        "a.shp",
        Samples.shapefile(5, Samples.shape(5, outline, new double[] {1, 2, 2, 3, 1, 3})),
        reader);
    fuzz("a.cpg", "ANSI 1251".getBytes(UTF_8), reader);
  }

  @Test
  void xmlFormats() {
    fuzz(
        "a.kml",
        """
        <?xml version="1.0" encoding="UTF-8"?><!DOCTYPE kml><kml><Folder><name>f</name>
        <Placemark><ExtendedData><Data name="weight"><value>2</value></Data></ExtendedData>
        <Polygon><outerBoundaryIs><coordinates>0,0 4,0 4,4</coordinates></outerBoundaryIs></Polygon>
        </Placemark></Folder></kml>\
        """);
    fuzz(
        "a.fods",
        Samples.openDocument(
            """
            <t:table t:name='a'><t:table-row><t:table-cell><p>x<s c='2'/></p></t:table-cell>
            <t:table-cell><p>y</p></t:table-cell></t:table-row><t:table-row t:number-rows-repeated='2'>
            <t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='1'/>
            </t:table-row></t:table>\
            """));
  }

  @Test
  void packedFiles() throws IOException {
    fuzz("a.zip", Samples.zip(UTF_8, "ä.csv", KITE), () -> read(folder.resolve("a.zip")));
    fuzz("a.gz", Samples.gzip(KITE.getBytes(UTF_8)), () -> read(folder.resolve("a.gz")));
  }

  @Test
  void geoPackages() throws IOException, SQLException {
    String arc = Samples.binary(8, 3, 0.0, 0.0, 1.0, 1.0, 2.0, 0.0);
    Path file =
        Samples.geoPackage(
            folder.resolve("a.gpkg"),
            Samples.layer(
                "a", "GEOMETRY", Samples.binary(1, 1.0, 2.0), Samples.binary(10, 1, arc)));
    fuzz("a.gpkg", Files.readAllBytes(file), () -> read(file));
  }

  @Test
  void studies() throws IOException {
    fuzz(
        "a.pcenter",
        Files.readAllBytes(Checkout.ROOT.resolve("tests/studies/version-1.pcenter")),
        () ->
            StudyFile.load(folder.resolve("a.pcenter"))
                .getScenarios()
                .forEach(scenario -> Review.ofSaved(scenario, Cancellation.NEVER)));
  }
}

package org.pcenter.io.internal.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcenter.io.internal.content.Archive;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.content.Gzipped;
import org.pcenter.io.internal.csv.CsvSource;
import org.pcenter.io.internal.excel.XlsSource;
import org.pcenter.io.internal.excel.XlsxSource;
import org.pcenter.io.internal.geojson.GeoJsonSource;
import org.pcenter.io.internal.geopackage.GeoPackageSource;
import org.pcenter.io.internal.kml.KmlSource;
import org.pcenter.io.internal.ods.OdsSource;
import org.pcenter.io.internal.orlib.PmedReader;
import org.pcenter.io.internal.routing.RoutingTableSource;
import org.pcenter.io.internal.shapefile.ShapefileSource;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.internal.tsplib.TsplibReader;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.TableOptions;
import org.pcenter.model.FileFaults;
import org.pcenter.model.study.Study;

/** Chooses a file's reader by its content, as names are often wrong. */
public final class Formats {
  /** A workbook in a zip file in a zip file is real; a zip file that holds itself has no end. */
  private static final int MOST_WRAPPINGS = 3;

  private static final Pattern KML =
      Pattern.compile("<(\\w+:)?(kml|Document|Folder|Placemark)[\\s>]");
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\s*(DIMENSION\\s*:\\s*\\S+|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION)\\s*$");
  private static final Pattern OR_LIBRARY =
      Pattern.compile("\\A\\s*\\d+[ \\t]+\\d+[ \\t]+\\d+[ \\t]*(\\R|\\z)");

  /** What the first bytes say. */
  private enum Kind {
    ZIP("PK\3\4"),
    EMPTY_ZIP("PK\5\6"),
    GZIP("\37\213"),
    OLE("\320\317\21\340"),
    SHAPEFILE("\0\0\47\12"),
    SQLITE("SQLite format 3\0"),
    TEXT("");

    private final String signature;

    Kind(String signature) {
      this.signature = signature;
    }

    static Kind of(Content content) throws IOException {
      String start = new String(content.start(16), StandardCharsets.ISO_8859_1);
      return Arrays.stream(values())
          .filter(kind -> start.startsWith(kind.signature))
          .findFirst()
          .orElseThrow();
    }
  }

  private Formats() {}

  /** Returns the rows of a file that holds a table. */
  public static RowSource rows(Path file, TableOptions options) {
    try {
      return rows(Content.of(file), options.sheet(), options.encoding(), 0);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Reads a TSPLIB or OR-Library file, which may be gzipped; returns nothing for any other. */
  public static Optional<Study> benchmark(Path file, Charset encoding, boolean declaredDistance) {
    try {
      Content content = Content.of(file);
      content = Kind.of(content) == Kind.GZIP ? new Gzipped(content) : content;
      if (Kind.of(content) != Kind.TEXT) {
        return Optional.empty();
      }
      TextFile text = TextFile.of(content, encoding);
      String start = text.start(8192);
      if (TSPLIB.matcher(start).find()) {
        return Optional.of(TsplibReader.read(text, declaredDistance));
      }
      return OR_LIBRARY.matcher(start).find()
          ? Optional.of(PmedReader.read(text))
          : Optional.empty();
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static RowSource rows(Content content, String sheet, Charset encoding, int wrappings)
      throws IOException {
    if (wrappings > MOST_WRAPPINGS) {
      throw new IOException("it is packed more than " + MOST_WRAPPINGS + " times over; unpack it");
    }
    return switch (Kind.of(content)) {
      case ZIP, EMPTY_ZIP -> unzip(content, sheet, encoding, wrappings);
      case GZIP -> rows(new Gzipped(content), sheet, encoding, wrappings + 1);
      case OLE -> new XlsSource(content, sheet);
      case SHAPEFILE -> new ShapefileSource(content, encoding);
      case SQLITE -> GeoPackageSource.open(content, sheet);
      case TEXT -> text(content, sheet, encoding);
    };
  }

  private static RowSource text(Content content, String sheet, Charset encoding)
      throws IOException {
    TextFile text = TextFile.of(content, encoding);
    String start = text.start(8192).stripLeading();
    if (start.startsWith("{") && RoutingTableSource.isTable(start)) {
      return new RoutingTableSource(text, sheet);
    }
    if (!start.startsWith("<")) {
      return start.matches("(?s)(\\{|\\[\\s*[\\[{]).*")
          ? new GeoJsonSource(text)
          : new CsvSource(text);
    }
    if (start.contains("opendocument.spreadsheet")) {
      return new OdsSource(text, sheet);
    }
    if (KML.matcher(start).find()) {
      return new KmlSource(List.of(content), sheet, encoding);
    }
    throw new IOException("it is XML or HTML, but not KML; save it as CSV, xlsx or GeoJSON");
  }

  private static RowSource unzip(Content content, String sheet, Charset encoding, int wrappings)
      throws IOException {
    Archive zip = new Archive(content);
    if (zip.find("[Content_Types].xml").isPresent()) {
      return new XlsxSource(content, sheet);
    }
    Optional<Content> manifest = zip.find("META-INF/manifest.xml");
    if (manifest.isPresent()
        && new String(manifest.get().start(1 << 16), StandardCharsets.UTF_8)
            .contains("encryption-data")) {
      throw new IOException("it has a password; save a copy without one");
    }
    Optional<Content> document = zip.find("content.xml");
    if (document.isPresent() && (manifest.isPresent() || zip.find("mimetype").isPresent())) {
      return new OdsSource(TextFile.of(document.get(), null), sheet);
    }
    List<Content> kml =
        ZippedTables.withoutLitter(zip.entries()).stream()
            .filter(entry -> entry.ending().equals("kml"))
            .toList();
    if (zip.find("doc.kml").isPresent() || (content.ending().equals("kmz") && !kml.isEmpty())) {
      return new KmlSource(kml, sheet, encoding);
    }
    return ZippedTables.open(
        zip.entries(), sheet, (entry, inner) -> rows(entry, inner, encoding, wrappings + 1));
  }
}

package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.TableOptions;
import org.sqlite.SQLiteConfig;

/** Makes small files in the binary formats. */
public final class Samples {
  private Samples() {}

  /** Adds a sheet; numbers become number cells, and texts that start with = formulas. */
  static Sheet sheet(Workbook workbook, String name, Object[]... rows) {
    Sheet sheet = workbook.createSheet(name);
    for (int r = 0; r < rows.length; r++) {
      org.apache.poi.ss.usermodel.Row row = sheet.createRow(r);
      for (int c = 0; c < rows[r].length; c++) {
        Cell cell = row.createCell(c);
        if (rows[r][c] instanceof Number number) {
          cell.setCellValue(number.doubleValue());
        } else if (rows[r][c].toString().startsWith("=")) {
          cell.setCellFormula(rows[r][c].toString().substring(1));
        } else {
          cell.setCellValue(rows[r][c].toString());
        }
      }
    }
    return sheet;
  }

  static byte[] bytes(Workbook workbook) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  static byte[] shapes(double... xy) {
    ByteBuffer file = ByteBuffer.allocate(100 + 14 * xy.length);
    file.putInt(0, 9994)
        .putInt(24, file.capacity() / 2)
        .putInt(32, Integer.reverseBytes(1))
        .position(100);
    for (int k = 0; k < xy.length; k += 2) {
      file.order(ByteOrder.BIG_ENDIAN)
          .putInt(k / 2 + 1)
          .putInt(10)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(1)
          .putDouble(xy[k])
          .putDouble(xy[k + 1]);
    }
    return file.array();
  }

  /** A shapefile of one type from its records' contents. */
  static byte[] shapefile(int type, byte[]... records) {
    ByteBuffer file =
        ByteBuffer.allocate(100 + Arrays.stream(records).mapToInt(r -> 8 + r.length).sum());
    file.putInt(0, 9994)
        .putInt(24, file.capacity() / 2)
        .putInt(32, Integer.reverseBytes(type))
        .position(100);
    for (int k = 0; k < records.length; k++) {
      file.putInt(k + 1).putInt(records[k].length / 2).put(records[k]);
    }
    return file.array();
  }

  /** A polygon of rings, or a multipoint of one list, followed by room for heights. */
  static byte[] shape(int type, double[]... parts) {
    int numbers = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteBuffer shape =
        ByteBuffer.allocate(60 + 4 * parts.length + 12 * numbers).order(ByteOrder.LITTLE_ENDIAN);
    shape.putInt(type).position(36);
    if (type % 10 == 8) {
      shape.putInt(numbers / 2);
    } else {
      shape.putInt(parts.length).putInt(numbers / 2);
      int start = 0;
      for (double[] part : parts) {
        shape.putInt(start);
        start += part.length / 2;
      }
    }
    Arrays.stream(parts).flatMapToDouble(Arrays::stream).forEach(shape::putDouble);
    return shape.array();
  }

  /** Packs names, each followed by its text or bytes. */
  static byte[] zip(Charset nameEncoding, Object... entries) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out, nameEncoding)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (int k = 0; k < entries.length; k += 2) {
        ZipEntry entry = new ZipEntry((String) entries[k]);
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(
            entries[k + 1] instanceof byte[] bytes
                ? bytes
                : ((String) entries[k + 1]).getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(content);
    }
    return out.toByteArray();
  }

  /** An OpenDocument spreadsheet's content; prefixes are o and t, and the style h hides a sheet. */
  static String openDocument(String sheets) {
    return """
    <o:document o:mimetype='application/vnd.oasis.opendocument.spreadsheet'
      xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0' xmlns:c='urn:calc'
      xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'>
    <o:automatic-styles><style name='h'><table-properties t:display='false'/></style>
    </o:automatic-styles><o:body><o:spreadsheet>%s</o:spreadsheet></o:body></o:document>\
    """
        .formatted(sheets);
  }

  /** Makes a GeoPackage with no layers, and then runs statements on it. */
  public static Path geoPackage(Path file, String... statements) throws SQLException {
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(
          """
          PRAGMA page_size = 512; PRAGMA synchronous = OFF;
          CREATE TABLE gpkg_contents (table_name, data_type);
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 27700, 'undefined');
          """
              + String.join(";", statements));
    }
    return file;
  }

  /** Returns the statements for a layer whose features have the ids g0, g1 and so on. */
  public static String layer(String name, String type, String... hexGeometries) {
    return """
    INSERT INTO gpkg_contents VALUES ('%1$s', 'features');
    INSERT INTO gpkg_geometry_columns VALUES ('%1$s', 'geom', '%2$s', 7);
    CREATE TABLE "%1$s" (fid INTEGER PRIMARY KEY, geom BLOB, id TEXT)\
    """
            .formatted(name, type)
        + IntStream.range(0, hexGeometries.length)
            .mapToObj(
                k ->
                    ";INSERT INTO \"%s\" VALUES (NULL, x'4750000000000007%s', 'g%s')"
                        .formatted(name, hexGeometries[k], k))
            .collect(Collectors.joining());
  }

  /** Returns well-known binary in hexadecimal: counts, coordinates and other such texts. */
  public static String binary(int type, Object... values) {
    HexFormat hex = HexFormat.of();
    return "00"
        + hex.toHexDigits(type)
        + Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double real
                        ? hex.toHexDigits(Double.doubleToLongBits(real))
                        : value instanceof Integer count ? hex.toHexDigits(count) : (String) value)
            .collect(Collectors.joining());
  }

  static RowSource open(Path file, String sheet) {
    return Formats.rows(file, new TableOptions(sheet, null, null, 0));
  }

  /** Returns the rows that are not empty, as "number:cell|cell". */
  static List<String> rows(RowSource source) throws IOException {
    List<String> rows = new ArrayList<>();
    source.read(
        row ->
            row.width() == 0
                || rows.add(
                    IntStream.range(0, row.width())
                        .mapToObj(row::text)
                        .collect(Collectors.joining("|", row.number() + ":", ""))));
    return rows;
  }

  /** A dBASE table with one text field, ID, of eight bytes. */
  static byte[] attributes(Charset charset, String... ids) {
    ByteBuffer file = ByteBuffer.allocate(65 + 9 * ids.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(0, (byte) 3).putInt(4, ids.length).putShort(8, (short) 65).putShort(10, (short) 9);
    file.put(32, "ID".getBytes(UTF_8))
        .put(43, (byte) 'C')
        .put(48, (byte) 8)
        .put(64, (byte) 0x0d)
        .position(65);
    Arrays.stream(ids)
        .forEach(id -> file.put(Arrays.copyOf((" " + id + " ".repeat(8)).getBytes(charset), 9)));
    return file.array();
  }

  static String features(String... geometries) {
    return IntStream.range(0, geometries.length)
        .mapToObj(
            k ->
                "{\"type\":\"Feature\",\"properties\":{\"id\":\"g"
                    + k
                    + "\"},\"geometry\":"
                    + geometries[k].replace('\'', '"')
                    + "}")
        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }
}

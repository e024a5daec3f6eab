package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Makes small files in the binary formats. */
final class Samples {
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

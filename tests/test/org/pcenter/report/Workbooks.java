package org.pcenter.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pcenter.testing.Scratch;

/** A test that reads the workbooks that it has written. */
abstract class Workbooks extends Scratch {
  XSSFWorkbook open(String name) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name))));
  }

  /** Returns the rows below the header, down to the first gap, by column name. */
  static List<Map<String, Cell>> table(Sheet sheet) {
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (int r = 1; sheet.getRow(r) != null; r++) {
      Map<String, Cell> row = new HashMap<>();
      sheet
          .getRow(r)
          .forEach(
              cell ->
                  row.put(
                      sheet.getRow(0).getCell(cell.getColumnIndex()).getStringCellValue(), cell));
      rows.add(row);
    }
    return rows;
  }

  static String text(Sheet sheet) {
    StringBuilder text = new StringBuilder();
    sheet.forEach(
        row -> row.forEach(cell -> text.append(cell.toString().isEmpty() ? "" : cell + "|")));
    return text.toString();
  }

  /** Returns the bytes of each part of a workbook, by its name. */
  Map<String, byte[]> parts(String name) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(folder.resolve(name).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return parts;
  }

  static Row summaryRow(XSSFWorkbook workbook, String start) {
    for (Row row : workbook.getSheet("Summary")) {
      if (row.getCell(0).toString().startsWith(start)) {
        return row;
      }
    }
    throw new AssertionError("No row starts with " + start);
  }

  static double number(Map<String, Cell> row, String column) {
    return row.get(column).getNumericCellValue();
  }
}

package org.pcenter.io.internal.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.pcenter.io.table.Row;

/** Excel's binary format, which is small enough to load whole. */
public final class XlsSource extends Sheets {
  private final Workbook workbook;

  /** Loads a workbook and chooses a sheet. */
  public XlsSource(Path file, String sheet) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      workbook = new HSSFWorkbook(in);
    } catch (EncryptedDocumentException e) {
      throw new IOException("it has a password; save a copy without one", e);
    } catch (RuntimeException e) {
      throw new IOException("it is not a readable Excel workbook (" + e.getMessage() + ")", e);
    }
    choose(
        file,
        IntStream.range(0, workbook.getNumberOfSheets()).mapToObj(workbook::getSheetName).toList(),
        sheet);
  }

  @Override
  void read(int sheet, Predicate<Row> visitor) {
    Cells cells = new Cells();
    for (org.apache.poi.ss.usermodel.Row row : workbook.getSheetAt(sheet)) {
      row.forEach(cells::copy);
      if (!visitor.test(cells.finish(row.getRowNum() + 1L))) {
        return;
      }
    }
  }
}

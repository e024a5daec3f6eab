package org.pcenter.io.internal.excel;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.workbook.Cells;
import org.pcenter.io.internal.workbook.Sheets;

/** Excel's binary format, which is small enough to load whole. */
public final class XlsSource extends Sheets {
  private final Workbook workbook;

  /** Loads a workbook and chooses a sheet. */
  public XlsSource(Content content, String sheet) throws IOException {
    try (InputStream in = content.open()) {
      workbook = new HSSFWorkbook(in);
    } catch (EncryptedDocumentException e) {
      throw new IOException("it has a password; save a copy without one", e);
    } catch (RuntimeException e) {
      throw new IOException("it is not a readable Excel workbook (" + e.getMessage() + ")", e);
    }
    choose(
        content.file(),
        IntStream.range(0, workbook.getNumberOfSheets())
            .mapToObj(
                k ->
                    new Tab(
                        workbook.getSheetName(k),
                        workbook.isSheetHidden(k) || workbook.isSheetVeryHidden(k)))
            .toList(),
        sheet);
  }

  @Override
  protected void read(int sheet, Visitor visitor) {
    Cells cells = new Cells();
    for (org.apache.poi.ss.usermodel.Row row : workbook.getSheetAt(sheet)) {
      row.forEach(cells::copy);
      if (!visitor.visit(cells.finish(row.getRowNum() + 1L), row.getZeroHeight())) {
        return;
      }
    }
  }
}

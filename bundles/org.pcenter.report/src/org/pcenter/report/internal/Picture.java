package org.pcenter.report.internal;

import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTOneCellAnchor;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTTwoCellAnchor;

/**
 * A picture that the workbook holds once, and may show on several sheets.
 *
 * @param description for those who cannot see it
 * @param aspect its height over its width
 */
record Picture(int index, String description, double aspect) {
  /** Shows it from a corner on, at a width in points. */
  void show(XSSFSheet sheet, XSSFClientAnchor corner, double width) {
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    XSSFPicture picture = drawing.createPicture(corner, index);
    picture.getCTPicture().getNvPicPr().getCNvPr().setDescr(description);
    // POI stretches a picture over cells, whose widths differ between programs; a map must not be.
    CTDrawing xml = drawing.getCTDrawing();
    int last = xml.sizeOfTwoCellAnchorArray() - 1;
    CTTwoCellAnchor stretched = xml.getTwoCellAnchorArray(last);
    CTOneCellAnchor fixed = xml.addNewOneCellAnchor();
    fixed.setFrom(stretched.getFrom());
    fixed.addNewExt().setCx(Units.toEMU(width));
    fixed.getExt().setCy(Units.toEMU(width * aspect));
    fixed.setPic(stretched.getPic());
    fixed.getPic().getSpPr().getXfrm().setExt(fixed.getExt());
    fixed.addNewClientData();
    xml.removeTwoCellAnchor(last);
  }
}

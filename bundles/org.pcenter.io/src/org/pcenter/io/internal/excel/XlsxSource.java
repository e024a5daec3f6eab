package org.pcenter.io.internal.excel;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pcenter.io.internal.content.Content;
import org.pcenter.io.internal.content.LocalFile;
import org.pcenter.io.internal.workbook.Cells;
import org.pcenter.io.internal.workbook.Sheets;
import org.pcenter.io.table.Limits;
import org.xml.sax.SAXException;

/**
 * Excel's zipped format, streamed. It walks a sheet's XML itself, as POI's handler gives rounded
 * text for numbers and passes over a formula whose result was not saved.
 */
public final class XlsxSource extends Sheets {
  private static final long LARGEST_TO_CALCULATE = 10_000_000;

  private final Content file;
  private final ReadOnlySharedStringsTable strings;
  private final List<CellStyle> styles = new ArrayList<>();
  private XSSFWorkbook loaded;

  /** Reads a workbook's shared parts and chooses a sheet. */
  public XlsxSource(Content file, String sheet) throws IOException {
    this.file = file;
    List<Tab> tabs = new ArrayList<>();
    try (LocalFile local = file.onDisk();
        OPCPackage zip = OPCPackage.open(local.path().toFile(), PackageAccess.READ)) {
      XSSFReader reader = new XSSFReader(zip);
      strings = new ReadOnlySharedStringsTable(zip, false);
      StylesTable table = reader.getStylesTable();
      for (int k = 0; table != null && k < table.getNumCellStyles(); k++) {
        styles.add(table.getStyleAt(k));
      }
      Set<String> hidden = hiddenSheets(reader);
      for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
        sheets.next().close();
        tabs.add(new Tab(sheets.getSheetName(), hidden.contains(sheets.getSheetName())));
      }
    } catch (OpenXML4JException | SAXException | XMLStreamException | RuntimeException e) {
      throw unreadable(e);
    }
    choose(file.file(), tabs, sheet);
  }

  @Override
  protected void read(int sheet, Visitor visitor) throws IOException {
    try (LocalFile local = file.onDisk();
        OPCPackage zip = OPCPackage.open(local.path().toFile(), PackageAccess.READ)) {
      Iterator<InputStream> sheets = new XSSFReader(zip).getSheetsData();
      for (int k = 0; k < sheet; k++) {
        sheets.next().close();
      }
      try (InputStream in = sheets.next()) {
        readRows(xml(in), sheet, visitor);
      }
    } catch (OpenXML4JException | XMLStreamException e) {
      throw unreadable(e);
    }
  }

  private void readRows(XMLStreamReader xml, int sheet, Visitor visitor)
      throws XMLStreamException, IOException {
    Cells cells = new Cells();
    int number = 0;
    int column = -1;
    boolean hidden = false;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT
          && xml.getLocalName().equals("row")
          && !visitor.visit(cells.finish(number), hidden)) {
        return;
      }
      try {
        if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
          String given = xml.getAttributeValue(null, "r");
          number =
              1
                  + Objects.checkIndex(
                      given == null ? number : Integer.parseInt(given) - 1, (int) mostRows());
          column = -1;
          hidden = isTrue(xml.getAttributeValue(null, "hidden"));
        } else if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("c")) {
          column =
              Objects.checkIndex(
                  columnOf(xml.getAttributeValue(null, "r"), column), Cells.MOST_COLUMNS);
          if (!readCell(xml, column, cells)) {
            calculate(sheet, number, column, cells);
          }
        }
      } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
        throw new IOException("row " + number + " is damaged (" + e.getMessage() + ")", e);
      }
    }
  }

  /** Returns false for a formula without a saved result. */
  private boolean readCell(XMLStreamReader xml, int column, Cells cells) throws XMLStreamException {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    String styleIndex = xml.getAttributeValue(null, "s");
    StringBuilder content = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        formula |= xml.getLocalName().equals("f");
        phonetic |= xml.getLocalName().equals("rPh");
        if (xml.getLocalName().equals("v") || (xml.getLocalName().equals("t") && !phonetic)) {
          content.append(xml.getElementText());
        }
      }
    }
    String value = content.toString();
    if (value.isEmpty()) {
      return !formula || type.equals("str");
    }
    switch (type) {
      case "s" -> cells.text(column, strings.getItemAt(Integer.parseInt(value)).getString());
      case "b" -> cells.text(column, value.equals("0") ? "FALSE" : "TRUE");
      case "n" -> {
        CellStyle style = styleIndex == null ? null : styles.get(Integer.parseInt(styleIndex));
        cells.number(
            column,
            Double.parseDouble(value),
            style == null ? 0 : style.getDataFormat(),
            style == null ? null : style.getDataFormatString());
      }
      default ->
          cells.text(
              column, value.contains("_x") ? new XSSFRichTextString(value).getString() : value);
    }
    return true;
  }

  private void calculate(int sheet, int number, int column, Cells cells) throws IOException {
    cells.text(column, "a formula with no saved result");
    if (loaded == null && file.size() <= LARGEST_TO_CALCULATE) {
      try (InputStream in = file.open()) {
        loaded = new XSSFWorkbook(in);
      }
    }
    if (loaded != null) {
      Cell cell = loaded.getSheetAt(sheet).getRow(number - 1).getCell(column);
      try {
        loaded.getCreationHelper().createFormulaEvaluator().evaluateFormulaCell(cell);
        cells.copy(cell);
      } catch (RuntimeException e) {
        cells.text(column, "a formula that cannot be calculated here");
      }
    }
  }

  private static Set<String> hiddenSheets(XSSFReader reader)
      throws IOException, OpenXML4JException, XMLStreamException {
    Set<String> hidden = new HashSet<>();
    try (InputStream in = reader.getWorkbookData()) {
      for (XMLStreamReader xml = xml(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("sheet")) {
          String state = xml.getAttributeValue(null, "state");
          if (state != null && !state.equals("visible")) {
            hidden.add(xml.getAttributeValue(null, "name"));
          }
        }
      }
    }
    return hidden;
  }

  private static boolean isTrue(String attribute) {
    return "1".equals(attribute) || "true".equals(attribute);
  }

  private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.DEPTH);
    return factory.createXMLStreamReader(in);
  }

  private static int columnOf(String reference, int previous) {
    if (reference == null) {
      return previous + 1;
    }
    int letters = 0;
    while (letters < reference.length() && Character.isLetter(reference.charAt(letters))) {
      letters++;
    }
    return CellReference.convertColStringToIndex(reference.substring(0, letters));
  }

  private static IOException unreadable(Exception cause) {
    return new IOException(
        "it is not a readable Excel workbook ("
            + String.valueOf(cause.getMessage()).lines().limit(2).collect(Collectors.joining(" "))
            + ")",
        cause);
  }
}

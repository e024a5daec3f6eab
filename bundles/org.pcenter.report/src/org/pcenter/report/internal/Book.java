package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Review;

/** A workbook in the making: small sheets in memory, for their charts, and large ones streamed. */
public final class Book {
  private static final String CHART_DATA = "Chart data";
  private static final Set<String> RESERVED =
      Set.of(
          "history",
          "inputs",
          "chart data",
          "map",
          "facilities",
          "assignments",
          "outside",
          "areas",
          "failures",
          "alternatives",
          "trade-off");

  static {
    TempFile.setTempFileCreationStrategy(new OwnTempFiles());
  }

  final Styles styles;
  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final SXSSFWorkbook streamed = new SXSSFWorkbook(workbook, 200, true);
  private final List<Page> pages = new ArrayList<>();
  private final String pageHeader;
  private Page chartData;
  private Printout printout;

  /** Starts a workbook. */
  public Book(Review review) {
    styles = new Styles(workbook);
    String title = Studies.of(review.scenario()).getName() + ": " + review.scenario().getName();
    pageHeader =
        (review.isOutOfDate() ? "OUT OF DATE. " : "")
            + title.substring(0, Math.min(80, title.length()));
    workbook.getProperties().getCoreProperties().setCreator("PCenter Workbench");
    workbook.getProperties().getCoreProperties().setTitle(title);
  }

  /** Returns what writes the file, and deletes the streamed rows when it is closed. */
  public SXSSFWorkbook streamed() {
    return streamed;
  }

  /** Adds a sheet that is held in memory. */
  public Page page(String name) {
    return add(new Page(workbook.createSheet(name), styles));
  }

  /** Adds the sheet that is printed; the others are then left out of printing. */
  Printout printout(String name) {
    printout = new Printout(workbook.createSheet(name), styles);
    return printout;
  }

  /** Adds a picture for sheets to show. */
  Picture picture(byte[] png, String description, double aspect) {
    return new Picture(
        workbook.addPicture(png, XSSFWorkbook.PICTURE_TYPE_PNG), description, aspect);
  }

  boolean hasSheet(String name) {
    return workbook.getSheet(name) != null;
  }

  /** Sets every sheet up for reading and printing. */
  public void finish() {
    if (chartData != null) {
      workbook.setSheetOrder(CHART_DATA, workbook.getNumberOfSheets() - 1);
    }
    for (Page page : pages) {
      page.finish();
      setUpPrinting(page.sheet);
      if (printout != null || page == chartData) {
        page.leaveOutOfPrinting();
      }
    }
    if (printout != null) {
      printout.finish();
      setUpPrinting(printout.sheet);
    }
    workbook.setActiveSheet(0);
  }

  Page streamedPage(String name) {
    return add(new Page(streamed.createSheet(name), styles));
  }

  /** Returns the sheet for numbers that only charts show. */
  Page chartData() {
    chartData = chartData == null ? page(CHART_DATA) : chartData;
    return chartData;
  }

  /** Returns a valid name like the user's that no sheet has, in any letter case. */
  String freeName(String wanted) {
    String safe =
        WorkbookUtil.createSafeSheetName(
                wanted.replaceAll("\\p{Cntrl}|\\p{Cs}|[\\x{10000}-\\x{10FFFF}]", " ").strip(), '-')
            .replace('\'', '’')
            .strip();
    String name = safe;
    for (int copy = 2;
        workbook.getSheet(name) != null || RESERVED.contains(name.toLowerCase(Locale.ROOT));
        copy++) {
      String suffix = " (" + copy + ")";
      name = safe.substring(0, Math.min(safe.length(), 31 - suffix.length())) + suffix;
    }
    return name;
  }

  private void setUpPrinting(Sheet sheet) {
    sheet.setFitToPage(true);
    PrintSetup print = sheet.getPrintSetup();
    print.setPaperSize(PrintSetup.A4_PAPERSIZE);
    print.setFitWidth((short) 1);
    print.setFitHeight((short) 0);
    // The space keeps a title that starts with a digit from being read as part of the font size.
    sheet.getHeader().setLeft("&8 " + pageHeader.replace("&", "&&"));
    sheet.getFooter().setCenter("&8 Page &P of &N");
  }

  private Page add(Page page) {
    pages.add(page);
    return page;
  }
}

package org.pcenter.report.internal;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LayoutMode;
import org.apache.poi.xddf.usermodel.chart.LayoutTarget;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLegendEntry;
import org.apache.poi.xddf.usermodel.chart.XDDFManualLayout;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterChart;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;

/** A native Excel chart whose series are bound to cells. */
final class Chart {
  private static final int GRID = 0xe3e3e3;

  final XDDFChartAxis across;
  final XDDFValueAxis up;
  private final XSSFChart chart;
  private final XDDFChartData data;

  /** Rows of a sheet that a series takes its values from. */
  record Rows(Page page, int first, int last) {
    private XDDFNumericalDataSource<Double> numbers(int column) {
      return XDDFDataSourcesFactory.fromNumericCellRange(
          (XSSFSheet) page.sheet, new CellRangeAddress(first, last, column, column));
    }
  }

  /** Puts a chart over the next rows of a page: bars, or else points against two scales. */
  Chart(Page page, int columns, int rows, boolean bars, String acrossTitle, String upTitle) {
    XSSFDrawing drawing = ((XSSFSheet) page.sheet).createDrawingPatriarch();
    chart =
        drawing.createChart(
            new XSSFClientAnchor(0, 0, 0, 0, 0, page.nextRow(), columns, page.nextRow() + rows));
    page.skip(rows + 1);
    chart.setAutoTitleDeleted(true);
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    chart.getOrAddLegend().setOverlay(false);
    across =
        bars
            ? chart.createCategoryAxis(AxisPosition.BOTTOM)
            : chart.createValueAxis(AxisPosition.BOTTOM);
    up = chart.createValueAxis(AxisPosition.LEFT);
    up.setCrossBetween(bars ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
    across.setTitle(acrossTitle);
    up.setTitle(upTitle);
    for (XDDFChartAxis axis : List.of(across, up)) {
      axis.setCrosses(AxisCrosses.MIN);
      if (!(axis instanceof XDDFCategoryAxis)) {
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(GRID)));
      }
    }
    data = chart.createData(bars ? ChartTypes.BAR : ChartTypes.SCATTER, across, up);
    data.setVaryColors(false);
    if (data instanceof XDDFBarChartData barData) {
      barData.setBarDirection(BarDirection.COL);
    }
  }

  /** Adds bars, named by the first column. */
  void bars(String name, Rows rows, int column, int colour) {
    XDDFChartData.Series series =
        data.addSeries(
            XDDFDataSourcesFactory.fromStringCellRange(
                (XSSFSheet) rows.page.sheet, new CellRangeAddress(rows.first, rows.last, 0, 0)),
            rows.numbers(column));
    series.setTitle(name, null);
    series.setFillProperties(fill(colour));
  }

  /** Adds a line, with dots if {@code dotSize} is above 0. */
  void line(String name, Rows rows, int acrossColumn, int upColumn, int colour, int dotSize) {
    XDDFLineProperties line = new XDDFLineProperties(fill(colour));
    line.setWidth(2.0);
    scatter(
            name,
            rows,
            acrossColumn,
            upColumn,
            colour,
            dotSize == 0 ? MarkerStyle.NONE : MarkerStyle.CIRCLE,
            dotSize)
        .setLineProperties(line);
  }

  /** Adds markers for the x and y in the second and third columns. */
  void markers(String name, Rows rows, int colour, MarkerStyle marker, int size) {
    scatter(name, rows, 1, 2, colour, marker, size)
        .setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
  }

  /** Adds series that the legend does not list. */
  void withoutLegend(Runnable adding) {
    int first = data.getSeriesCount();
    adding.run();
    for (int index = first; index < data.getSeriesCount(); index++) {
      XDDFLegendEntry entry = chart.getOrAddLegend().addEntry();
      entry.setIndex(index);
      entry.setDelete(true);
    }
  }

  /** Fixes the share of the chart's width and height that the plot takes. */
  void plotArea(double width, double height) {
    XDDFManualLayout layout = chart.getOrAddManualLayout();
    layout.setTarget(LayoutTarget.INNER);
    layout.setXMode(LayoutMode.EDGE);
    layout.setYMode(LayoutMode.EDGE);
    layout.setX(0.97 - width);
    layout.setY(0.02);
    layout.setWidthRatio(width);
    layout.setHeightRatio(height);
  }

  /** Starts the upright scale at 0, and labels it in percent if it is one of shares. */
  void upFromZero(boolean shares) {
    up.setMinimum(0);
    if (shares) {
      up.setMaximum(1);
      up.setNumberFormat("0%");
    }
  }

  void plot() {
    chart.plot(data);
  }

  private XDDFScatterChartData.Series scatter(
      String name,
      Rows rows,
      int acrossColumn,
      int upColumn,
      int colour,
      MarkerStyle marker,
      int size) {
    XDDFScatterChartData.Series series =
        (XDDFScatterChartData.Series)
            data.addSeries(rows.numbers(acrossColumn), rows.numbers(upColumn));
    series.setTitle(name, null);
    series.setSmooth(false);
    series.setMarkerStyle(marker);
    // Excel takes a marker's colour from the marker, and LibreOffice from the series.
    series.setFillProperties(fill(colour));
    if (size > 0) {
      series.setMarkerSize((short) size);
      CTScatterChart xml = chart.getCTChart().getPlotArea().getScatterChartArray(0);
      CTShapeProperties shape = xml.getSerArray(xml.sizeOfSerArray() - 1).getMarker().addNewSpPr();
      new XDDFShapeProperties(shape).setFillProperties(fill(colour));
      shape.addNewLn().addNewNoFill();
    }
    return series;
  }

  private static XDDFSolidFillProperties fill(int colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(Styles.rgb(colour)));
  }
}

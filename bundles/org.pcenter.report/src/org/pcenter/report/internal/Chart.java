package org.pcenter.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTScatterChart;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTValAx;
import org.openxmlformats.schemas.drawingml.x2006.main.CTRegularTextRun;
import org.openxmlformats.schemas.drawingml.x2006.main.CTShapeProperties;
import org.pcenter.core.Status;

/** A native Excel chart whose series are bound to cells. */
final class Chart {
  private static final int GRID = 0xe3e3e3;

  /** The part of a bar's length by which another must differ to be seen to. */
  private static final double VISIBLE = 0.03;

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

  /**
   * Returns whether bars of some values would show a difference. They do not if many are as long as
   * another, as when one remote point sets every radius.
   */
  static boolean areWorthBars(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length < 2) {
      return false;
    }
    double longest = sorted[sorted.length - 1];
    long lengths =
        1
            + IntStream.range(1, sorted.length)
                .filter(k -> sorted[k] > sorted[k - 1] * (1 + Status.TOLERANCE))
                .count();
    return longest - sorted[0] > VISIBLE * longest && 3 * lengths > 2L * sorted.length;
  }

  /** Puts a chart on a sheet: level bars, or else points against two scales. */
  Chart(Sheet sheet, XSSFClientAnchor place, boolean bars, String acrossTitle, String upTitle) {
    chart = ((XSSFSheet) sheet).createDrawingPatriarch().createChart(place);
    chart.setAutoTitleDeleted(true);
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    chart.getOrAddLegend().setOverlay(false);
    across =
        bars
            ? chart.createCategoryAxis(AxisPosition.LEFT)
            : chart.createValueAxis(AxisPosition.BOTTOM);
    up = chart.createValueAxis(bars ? AxisPosition.BOTTOM : AxisPosition.LEFT);
    up.setCrossBetween(bars ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
    if (bars) {
      across.setOrientation(AxisOrientation.MAX_MIN);
    } else {
      across.setTitle(acrossTitle);
    }
    up.setTitle(upTitle);
    for (XDDFChartAxis axis : List.of(across, up)) {
      // With the first bar at the top, the scale would otherwise be there too.
      axis.setCrosses(bars && axis == up ? AxisCrosses.MAX : AxisCrosses.MIN);
      axis.getOrAddTextProperties().setFontSize((double) Look.NOTE.points);
      if (!(axis instanceof XDDFCategoryAxis)) {
        axis.getOrAddMajorGridProperties().setLineProperties(new XDDFLineProperties(fill(GRID)));
      }
    }
    data = chart.createData(bars ? ChartTypes.BAR : ChartTypes.SCATTER, across, up);
    data.setVaryColors(false);
    if (data instanceof XDDFBarChartData barData) {
      barData.setBarDirection(BarDirection.BAR);
      barData.setGapWidth(50);
    } else if (data instanceof XDDFScatterChartData scatter) {
      scatter.setStyle(ScatterStyle.LINE_MARKER);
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

  /** Starts the scale of values at 0, and labels it in percent if it is one of shares. */
  void upFromZero(boolean shares) {
    up.setMinimum(0);
    up.setNumberFormat("General");
    if (shares) {
      up.setMaximum(1);
      up.setNumberFormat("0%");
    }
  }

  void plot() {
    chart.plot(data);
    // POI has no setter for the size of an axis's title, which is given in hundredths of a point.
    for (CTValAx axis : chart.getCTChart().getPlotArea().getValAxArray()) {
      CTRegularTextRun title = axis.getTitle().getTx().getRich().getPArray(0).getRArray(0);
      (title.isSetRPr() ? title.getRPr() : title.addNewRPr()).setSz(100 * Look.NOTE.points);
    }
    if (data.getSeriesCount() < 2) {
      chart.deleteLegend();
    }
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

package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.io.Samples.binary;
import static org.pcenter.io.Samples.open;
import static org.pcenter.io.Samples.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.io.table.RowSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class WorkbooksTest extends Scratch {

  private static final String TWO_ROWS =
      "<t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='2'"
          + " o:value-type='float' o:value='1'/></t:table-row>";

  private Path ods(String sheets) throws IOException {
    return file(
        "a.ods", Samples.zip(UTF_8, "mimetype", "", "content.xml", Samples.openDocument(sheets)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsHiddenInExcelIsNotChosenOrIsNamed(boolean binary) throws IOException {
    try (Workbook workbook = binary ? new HSSFWorkbook() : new XSSFWorkbook()) {
      for (String name : List.of("Old", "Secret", "Data", "More")) {
        Samples.sheet(workbook, name, new Object[] {"id", "x"}, new Object[] {name, 1})
            .getRow(1)
            .setZeroHeight(name.equals("Data"));
      }
      workbook.setActiveSheet(2);
      workbook.setSheetVisibility(0, SheetVisibility.HIDDEN);
      workbook.setSheetVisibility(1, SheetVisibility.VERY_HIDDEN);
      Path file = file("a.xlsx", Samples.bytes(workbook));
      RowSource source = open(file, null);
      assertThat(rows(source)).containsExactly("1:id|x", "2:Data|1");
      assertThat(source.warnings())
          .satisfiesExactly(
              sheets -> assertThat(sheets).contains("not the sheet More", "--sheet NAME"),
              hidden -> assertThat(hidden).contains("row 2"));
      RowSource named = open(file, "secret");
      assertThat(rows(named)).contains("2:Secret|1");
      assertThat(named.warnings()).isEmpty();
    }
  }

  @Test
  void openDocumentCellsAreTheirValues() throws IOException {
    RowSource source =
        open(
            ods(
                """
                <t:table t:name='Old' t:style-name='h'>%s</t:table><t:table t:name='New'>
                <t:table-header-rows><t:table-row>
                  <t:table-cell><o:annotation><p>note</p></o:annotation><p>a<s c='2'/><span>b</span></p></t:table-cell>
                  <t:covered-table-cell t:number-columns-repeated='2'><p>unseen</p></t:covered-table-cell>
                  <t:table-cell c:value-type='x' o:value-type='percentage' o:value='0.125'><p>13 pc</p></t:table-cell>
                  <t:table-cell t:number-columns-repeated='16380'/></t:table-row></t:table-header-rows>
                <t:table-row t:number-rows-repeated='3'><t:table-cell/></t:table-row>
                <t:table-row-group><t:table-row t:visibility='filter'>
                  <t:table-cell o:value-type='float' o:value='7'><p>007</p></t:table-cell>
                  <t:table-cell t:formula='=1/0' o:value-type='float' o:value='0'><p>#DIV/0!</p></t:table-cell>
                  <t:table-cell o:value-type='date' o:date-value='2020-05-01'><p>1.5</p></t:table-cell>
                </t:table-row></t:table-row-group>%<s
                <t:table-row t:number-rows-repeated='16000000'><t:table-cell/></t:table-row></t:table>\
                """
                    .formatted(TWO_ROWS)),
            null);
    assertThat(rows(source))
        .containsExactly(
            "1:a  b|||0.125", "5:007|#DIV/0!|the date or time 2020-05-01", "6:1|1", "7:1|1");
    assertThat(source.warnings()).singleElement().asString().contains("row 5.");
  }

  @Test
  void theOnlyTableIsAskedForIfItIsHidden() throws IOException {
    Path file =
        ods(
            "<t:table t:name='Cover'/><t:table t:name='Old' t:style-name='h'>"
                + TWO_ROWS
                + "</t:table>");
    Run.of("solve", file, "-p 1").refused("hidden sheet Old", "--sheet NAME");
    assertThat(rows(open(file, "Old"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows-repeated='", "columns-repeated='"})
  void repeatsCannotPassTheLimits(String count) throws IOException {
    Path file =
        ods("<t:table t:name='a'>" + TWO_ROWS.replace(count, count + "99999999") + "</t:table>");
    Run.of("solve", file, "-p 1").refused("row 1 goes past the limit");
  }
}

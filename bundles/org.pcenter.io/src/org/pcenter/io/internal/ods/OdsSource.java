package org.pcenter.io.internal.ods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.internal.workbook.Sheets;
import org.pcenter.io.internal.xml.XmlReader;

/** An OpenDocument spreadsheet, streamed from its content.xml or from the flat form. */
public final class OdsSource extends Sheets {
  private final TextFile content;

  /** Lists the sheets and chooses one. */
  public OdsSource(TextFile content, String sheet) throws IOException {
    this.content = content;
    List<Tab> tabs = new ArrayList<>();
    Set<String> hidingStyles = new HashSet<>();
    try (XmlReader xml = new XmlReader(content, true)) {
      while (nextSheet(xml, hidingStyles)) {
        tabs.add(
            new Tab(
                xml.attribute("name"),
                isHiding(xml) || hidingStyles.contains(xml.attribute("style-name"))));
        xml.skip();
      }
    }
    choose(content.path(), tabs, sheet);
  }

  @Override
  protected void read(int sheet, Visitor visitor) throws IOException {
    try (XmlReader xml = new XmlReader(content, true)) {
      for (int k = 0; nextSheet(xml, new HashSet<>()); k++) {
        if (k == sheet) {
          new OdsRows(xml, visitor).read();
          return;
        }
        xml.skip();
      }
    }
  }

  /** Enters the next sheet, and notes on the way which styles hide one. */
  private static boolean nextSheet(XmlReader xml, Set<String> hidingStyles) throws IOException {
    String style = "";
    while (!xml.isAtEnd()) {
      xml.progress();
      if (!xml.nextChild()) {
        continue;
      }
      switch (xml.name()) {
        case "table" -> {
          return true;
        }
        case "style" -> style = xml.attribute("name");
        case "table-properties" -> {
          if (isHiding(xml)) {
            hidingStyles.add(style);
          }
        }
        case "document",
            "document-content",
            "automatic-styles",
            "styles",
            "body",
            "spreadsheet" -> {}
        default -> xml.skip();
      }
    }
    return false;
  }

  private static boolean isHiding(XmlReader xml) {
    return xml.attribute("display").equals("false");
  }
}

package org.pcenter.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.xmlbeans.SchemaTypeLoader;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;

/** Checks the parts of a workbook against the OOXML schemas that POI has compiled. */
final class Schemas {
  /** Pictures, and the package's own parts, which POI has no schemas for and checks on opening. */
  private static final Pattern OTHER =
      Pattern.compile(".*\\.(png|rels)|\\[Content_Types]\\.xml|docProps/core\\.xml");

  private static final SchemaTypeLoader TYPES =
      XmlBeans.typeLoaderUnion(
          new SchemaTypeLoader[] {
            CTWorkbook.type.getTypeSystem(), XmlBeans.getBuiltinTypeSystem()
          });

  private Schemas() {}

  /** Returns each fault with the name of its part. A part that no schema knows is a fault. */
  static List<String> faults(Map<String, byte[]> parts) throws IOException, XmlException {
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      if (!OTHER.matcher(part.getKey()).matches()) {
        XmlObject document = TYPES.parse(new ByteArrayInputStream(part.getValue()), null, null);
        List<XmlError> errors = new ArrayList<>();
        if (!document.schemaType().isDocumentType()) {
          faults.add(part.getKey() + ": no schema");
        } else if (!document.validate(new XmlOptions().setErrorListener(errors))) {
          faults.add(part.getKey() + ": " + errors);
        }
      }
    }
    return faults;
  }
}

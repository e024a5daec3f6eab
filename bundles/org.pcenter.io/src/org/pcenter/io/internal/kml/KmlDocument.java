package org.pcenter.io.internal.kml;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.internal.xml.XmlReader;

/** Walks the folders of one KML file, and keeps what it meets beside the placemarks. */
final class KmlDocument {
  private static final Set<String> NUMERIC =
      Set.of("int", "uint", "short", "ushort", "float", "double");

  private final TextFile file;
  private final Set<String> numericFields = new HashSet<>();
  private final Set<String> links = new LinkedHashSet<>();

  KmlDocument(TextFile file) {
    this.file = file;
  }

  /** Passes each placemark and its folder's path; returns false if the visitor did. */
  boolean read(BiPredicate<Placemark, String> visitor) throws IOException {
    try (XmlReader xml = new XmlReader(file, false)) {
      return readFolder(xml, "", visitor);
    }
  }

  /** Returns whether a schema says that a field holds numbers. */
  boolean isNumeric(String field) {
    return numericFields.contains(field);
  }

  /** Returns the addresses of the network links. */
  Set<String> links() {
    return links;
  }

  TextFile file() {
    return file;
  }

  private boolean readFolder(XmlReader xml, String parent, BiPredicate<Placemark, String> visitor)
      throws IOException {
    String path = parent;
    while (xml.nextChild()) {
      boolean goOn = true;
      switch (xml.name()) {
        case "kml", "Document", "Folder" -> goOn = readFolder(xml, path, visitor);
        case "name" -> path = (parent.isEmpty() ? "" : parent + "/") + xml.text();
        case "Placemark" -> goOn = visitor.test(new Placemark(xml), path);
        case "Schema" -> readSchema(xml);
        case "NetworkLink" -> links.addAll(Placemark.find(xml, "href"));
        default -> xml.skip();
      }
      if (!goOn) {
        return false;
      }
      xml.progress();
    }
    return true;
  }

  private void readSchema(XmlReader xml) throws IOException {
    while (xml.nextChild()) {
      if (NUMERIC.contains(xml.attribute("type").replace("xsd:", ""))) {
        numericFields.add(xml.attribute("name"));
      }
      xml.skip();
    }
  }
}

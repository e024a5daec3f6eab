package org.pcenter.osm;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads OpenStreetMap's XML, as the web site, Overpass and editors write it. */
final class XmlReader extends DefaultHandler {
  private final Survey survey;
  private final Map<String, String> keys = new HashMap<>();
  private Locator locator;
  private int depth;
  private StringBuilder remark;

  /** Times in this format sort as texts, which spares parsing each. */
  private String newestEdit = "";

  private boolean deleted;
  private long id;
  private double lon;
  private double lat;
  private Map<String, String> tags;
  private LongStream.Builder nodes;
  private List<OsmVisitor.Member> members;

  XmlReader(Survey survey) {
    this.survey = survey;
  }

  void read(InputStream in) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(in, this);
    } catch (SAXParseException e) {
      throw new IOException(
          "line "
              + e.getLineNumber()
              + ": "
              + (e.getMessage().contains("DOCTYPE")
                  ? "it has a DOCTYPE, which could pull in other files"
                  : "it is cut short or damaged (" + e.getMessage().replaceFirst("\\.$", "") + ")"),
          e);
    } catch (SAXException e) {
      throw new IOException("line " + locator.getLineNumber() + ": " + e.getMessage(), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's own parser has this feature", e);
    }
    time(newestEdit).ifPresent(time -> survey.edited(time.getEpochSecond()));
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    depth++;
    if (depth == 1) {
      Optional.ofNullable(attributes.getValue("copyright")).ifPresent(survey::declareOwner);
      time(attributes.getValue("timestamp")).ifPresent(survey::declare);
    } else if (depth == 2) {
      begin(name, attributes);
    } else if (depth == 3) {
      part(name, attributes);
    }
  }

  private void begin(String name, Attributes attributes) throws SAXException {
    tags = Map.of();
    nodes = LongStream.builder();
    members = new ArrayList<>();
    deleted =
        "false".equals(attributes.getValue("visible"))
            || "delete".equals(attributes.getValue("action"));
    switch (name) {
      case "bounds" ->
          survey.declare(
              new Bounds(
                  number(attributes, "minlon"),
                  number(attributes, "minlat"),
                  number(attributes, "maxlon"),
                  number(attributes, "maxlat")));
      case "meta" -> time(attributes.getValue("osm_base")).ifPresent(survey::declare);
      case "remark" -> remark = new StringBuilder();
      case "node", "way", "relation" -> {
        id = whole(attributes, "id");
        if (name.equals("node") && !deleted) {
          lon = number(attributes, "lon");
          lat = number(attributes, "lat");
        }
        String edited = attributes.getValue("timestamp");
        newestEdit = edited != null && edited.compareTo(newestEdit) > 0 ? edited : newestEdit;
      }
      default -> {}
    }
  }

  private void part(String name, Attributes attributes) throws SAXException {
    switch (name) {
      case "tag" -> {
        tags = tags.isEmpty() ? new HashMap<>() : tags;
        tags.put(keys.computeIfAbsent(text(attributes, "k"), key -> key), text(attributes, "v"));
      }
      case "nd" -> nodes.add(whole(attributes, "ref"));
      case "member" ->
          members.add(
              new OsmVisitor.Member(
                  switch (text(attributes, "type")) {
                    case "node" -> OsmVisitor.Kind.NODE;
                    case "way" -> OsmVisitor.Kind.WAY;
                    case "relation" -> OsmVisitor.Kind.RELATION;
                    default ->
                        throw new SAXException("a member is neither a node, a way nor a relation");
                  },
                  whole(attributes, "ref"),
                  Objects.requireNonNullElse(attributes.getValue("role"), "")));
      default -> {}
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (remark != null && remark.length() < 200) {
      remark.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (depth-- != 2 || deleted) {
      return;
    }
    switch (name) {
      case "node" -> survey.node(id, lon, lat, tags);
      case "way" -> survey.way(id, nodes.build().toArray(), tags);
      case "relation" -> survey.relation(id, members, tags);
      case "remark" -> {
        // Overpass closes the file properly when it gives up half way.
        if (remark.indexOf("error") >= 0) {
          throw new SAXException(
              "the server that wrote it stopped early ("
                  + remark.toString().strip()
                  + "); export a smaller area");
        }
        remark = null;
      }
      default -> {}
    }
  }

  private static String text(Attributes attributes, String name) throws SAXException {
    String text = attributes.getValue(name);
    if (text == null) {
      throw new SAXException("an element lacks its " + name);
    }
    return text;
  }

  private static long whole(Attributes attributes, String name) throws SAXException {
    try {
      return Long.parseLong(text(attributes, name).strip());
    } catch (NumberFormatException e) {
      throw new SAXException(
          name + " is \"" + text(attributes, name) + "\", not a whole number", e);
    }
  }

  private static double number(Attributes attributes, String name) throws SAXException {
    try {
      return Double.parseDouble(text(attributes, name));
    } catch (NumberFormatException e) {
      throw new SAXException(name + " is \"" + text(attributes, name) + "\", not a number", e);
    }
  }

  private static Optional<Instant> time(String text) {
    try {
      return Optional.ofNullable(text).map(Instant::parse);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}

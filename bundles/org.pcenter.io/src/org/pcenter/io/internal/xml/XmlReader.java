package org.pcenter.io.internal.xml;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pcenter.io.internal.text.BoundedReader;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.Limits;

/** Walks down a document's elements. Whoever enters an element reads or skips it to its end. */
public final class XmlReader implements Closeable {
  private static final Pattern OWN_DTD = Pattern.compile("\\A[^\\[]*<!DOCTYPE[^>]*\\[");

  private final BoundedReader text;
  private final XMLStreamReader xml;

  /**
   * Opens a document before its root.
   *
   * @param namespaces false also takes prefixes that were never declared
   */
  public XmlReader(TextFile file, boolean namespaces) throws IOException {
    if (OWN_DTD.matcher(file.start(8192)).find()) {
      throw new IOException("it has a DTD, which is never read; save it again without one");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, namespaces);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.DEPTH);
    // Newer Javas count each &amp; against a small limit. With no DTD, no entity can grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    Reader reader = file.open();
    text = new BoundedReader(reader);
    try {
      skipBlanks(reader);
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      text.close();
      throw malformed(e);
    }
  }

  /** Enters the next child, or leaves the current element and returns false. */
  public boolean nextChild() throws IOException {
    return nextChild(null);
  }

  /** As {@link #nextChild()}, and adds the text on the way to a buffer. */
  public boolean nextChild(StringBuilder passed) throws IOException {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          return event == XMLStreamConstants.START_ELEMENT;
        }
        if (passed != null && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
          passed.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the message for a bad character in a DTD.
      throw malformed(new XMLStreamException("", xml.getLocation(), e));
    }
  }

  /** Returns whether the whole document has been read. */
  public boolean isAtEnd() {
    return xml.getEventType() == XMLStreamConstants.END_DOCUMENT;
  }

  /** Returns the current element's name without its prefix. */
  public String name() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  /** Returns an attribute of the element just entered, or an empty text. */
  public String attribute(String name) {
    return attribute(null, name);
  }

  /** Returns an attribute in a namespace, or an empty text. */
  public String attribute(String namespace, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
  }

  /** Returns all text in the current element, and leaves it. */
  public String text() throws IOException {
    StringBuilder content = new StringBuilder();
    leave(content);
    return content.toString().strip();
  }

  /** Leaves the current element. */
  public void skip() throws IOException {
    leave(null);
  }

  /** Notes that a row is finished, so that its characters no longer count against the limit. */
  public void progress() {
    text.progress();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private void leave(StringBuilder content) throws IOException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild(content) ? 1 : -1;
      if (content == null) {
        progress();
      }
    }
  }

  /** Web services often put an empty line before the declaration, which XML forbids. */
  private static void skipBlanks(Reader reader) throws IOException {
    do {
      reader.mark(1);
    } while (Character.isWhitespace(reader.read()));
    reader.reset();
  }

  private static IOException malformed(XMLStreamException fault) {
    if (fault.getNestedException() instanceof IOException cause) {
      return cause;
    }
    return new IOException(
        (String.valueOf(fault.getMessage()).contains("maxElementDepth")
                ? "it is nested deeper than the limit of " + Limits.DEPTH + " levels"
                : "its XML is malformed or cut short")
            + (fault.getLocation() == null
                ? ""
                : " at line "
                    + fault.getLocation().getLineNumber()
                    + " column "
                    + fault.getLocation().getColumnNumber()),
        fault);
  }
}

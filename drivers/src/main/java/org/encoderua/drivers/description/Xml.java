package org.encoderua.drivers.description;

import com.google.common.base.Splitter;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an XML document, and keeps only what is asked for. It opens nothing else. */
final class Xml {
  private static final int DEEPEST = 64;
  private static final int MOST_KEPT = 500_000;
  private static final int LONGEST_TEXT = 1024;
  private static final String CAUSE = "Message: ";

  private final Rationed source;
  private final XMLStreamReader stream;
  private final int linesBefore;
  private int kept;

  /** Takes an element as soon as it is whole. */
  interface Taker {
    /** Returns true if the element need not be kept. */
    boolean takes(Element element) throws Fault;
  }

  /** Reads up to the root element. */
  Xml(Reader text, int firstLine) throws Fault {
    linesBefore = firstLine - 1;
    source = new Rationed(text);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      stream = factory.createXMLStreamReader(source);
      while (next() != XMLStreamConstants.START_ELEMENT) {
        if (stream.getEventType() == XMLStreamConstants.DTD) {
          throw new Fault(line(), "it has a DOCTYPE, and entities are never resolved; remove it");
        }
      }
    } catch (XMLStreamException e) {
      throw fault(e, firstLine - 1);
    }
  }

  String root() {
    return stream.getLocalName();
  }

  int line() {
    return linesBefore + stream.getLocation().getLineNumber();
  }

  /** The root, with the elements of these names, which have blanks between them. */
  Element read(String names, Taker taker) throws Fault {
    Set<String> wanted = Set.copyOf(Splitter.on(' ').splitToList(names.toLowerCase(Locale.ROOT)));
    try {
      Element root = element(wanted, taker, 1);
      while (stream.hasNext()) {
        next();
      }
      return root;
    } catch (XMLStreamException e) {
      throw fault(e, linesBefore);
    }
  }

  private Element element(Set<String> wanted, Taker taker, int depth)
      throws XMLStreamException, Fault {
    int line = line();
    if (depth > DEEPEST) {
      throw new Fault(line, "its elements nest over " + DEEPEST + " deep, which is the limit");
    }
    if (++kept > MOST_KEPT) {
      throw new Fault(line, "a device has over " + MOST_KEPT + " elements, which is the limit");
    }
    String name = stream.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < stream.getAttributeCount(); i++) {
      attributes.put(
          stream.getAttributeLocalName(i).toLowerCase(Locale.ROOT),
          stream.getAttributeValue(i).strip());
    }
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (next() != XMLStreamConstants.END_ELEMENT) {
      if (stream.isStartElement()) {
        int before = kept;
        boolean isWanted = wanted.contains(stream.getLocalName().toLowerCase(Locale.ROOT));
        Element child = element(isWanted ? wanted : Set.of(), taker, depth + 1);
        if (isWanted && !taker.takes(child)) {
          children.add(child);
        } else {
          kept = before;
        }
      } else if (stream.isCharacters() && !wanted.isEmpty() && text.length() < LONGEST_TEXT) {
        text.append(stream.getText());
      }
    }
    return new Element(
        line, name, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
  }

  private int next() throws XMLStreamException {
    source.renew();
    try {
      return stream.next();
    } catch (MissingResourceException e) {
      // The JDK lacks the text for a fault that it finds while it skips a DOCTYPE.
      throw new XMLStreamException(e.getKey(), stream.getLocation(), e);
    }
  }

  private static Fault fault(XMLStreamException e, int linesBefore) {
    String message = String.valueOf(e.getMessage());
    int at = message.indexOf(CAUSE);
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return new Fault(
        linesBefore + line,
        "the XML is broken: "
            + Names.clean(at < 0 ? message : message.substring(at + CAUSE.length())));
  }
}

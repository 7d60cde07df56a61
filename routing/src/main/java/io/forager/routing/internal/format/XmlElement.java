package io.forager.routing.internal.format;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.text.Numerals;
import io.forager.core.internal.text.TextFile;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML file, which knows its line for the sake of messages. */
final class XmlElement {
  private final TextFile file;
  private final String name;
  private final int line;
  private final List<XmlElement> children = new ArrayList<>(0);
  private String text = "";

  private XmlElement(TextFile file, String name, int line) {
    this.file = file;
    this.name = name;
    this.line = line;
  }

  /** Reads a file whose root has this name. No entity is expanded, and nothing else is opened. */
  static XmlElement root(TextFile file, String name) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    XmlElement document = new XmlElement(file, "the file", 1);
    try {
      document.read(factory.createXMLStreamReader(new StringReader(file.text())));
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", "").strip();
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw file.error(line, "this is no well-formed XML; correct it (" + reason + ")");
    }
    return document.child(name);
  }

  /** The one child of this name. */
  XmlElement child(String wanted) {
    List<XmlElement> found = children.stream().filter(each -> each.name.equals(wanted)).toList();
    if (found.size() != 1) {
      throw error("has " + found.size() + " elements " + wanted + "; give exactly one");
    }
    return found.get(0);
  }

  List<XmlElement> children() {
    return children;
  }

  /** The children, of which there must be so many. */
  List<XmlElement> children(int count, String what) {
    if (children.size() != count) {
      throw error("has " + children.size() + " entries; give " + count + ", one for each " + what);
    }
    return children;
  }

  /** Refuses a child of any other name, since it would be a rule that is not kept. */
  XmlElement holdingOnly(String cure, String... names) {
    for (XmlElement child : children) {
      if (!List.of(names).contains(child.name)) {
        throw child.error("is not known; " + cure);
      }
    }
    return this;
  }

  /** Its text as a finite number. */
  double number() {
    double value = Numerals.plain(text);
    if (!Double.isFinite(value)) {
      throw error("is " + Words.quote(text) + "; give a number");
    }
    return value;
  }

  double nonNegative() {
    double value = number();
    if (value < 0) {
      throw error("is " + Words.quote(text) + "; give a number, 0 or more");
    }
    return value;
  }

  /** Its text as a whole number within inclusive limits. */
  int whole(int least, int most) {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      throw error(
          "is %s; give a whole number from %d to %d".formatted(Words.quote(text), least, most));
    }
    return (int) value;
  }

  /** Hands it to a builder, and gives any complaint its place in the file. */
  void apply(Consumer<XmlElement> reader) {
    try {
      reader.accept(this);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(file.name()) ? e : file.error(line, message);
    }
  }

  /** An error whose message follows the element's name. */
  InputException error(String message) {
    return file.error(line, name + " " + message);
  }

  private void read(XMLStreamReader reader) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>(List.of(this));
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          XmlElement child =
              new XmlElement(file, reader.getLocalName(), reader.getLocation().getLineNumber());
          open.element().children.add(child);
          open.push(child);
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS -> open.element().text += reader.getText().strip();
        case XMLStreamConstants.DTD ->
            throw file.error(
                reader.getLocation().getLineNumber(),
                "a DOCTYPE is not read, since it could name other files; take it out");
        default -> {}
      }
    }
  }
}

package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML file's elements, and gives each one's own text at its end. */
final class XmlElements {
    interface Visitor {
        void start(XMLStreamReader element);

        /** Answers false to stop. */
        boolean end(String element, String text);
    }

    private XmlElements() {}

    static void walk(UnidentifiedFile file, Visitor visitor) {
        try (InputStream in = file.content().open()) {
            walk(new GuardedXml(file, in), visitor);
        } catch (XMLStreamException malformed) {
            throw GuardedXml.broken(malformed);
        } catch (IOException unreadable) {
            throw Unreadable.of(unreadable);
        }
    }

    private static void walk(GuardedXml xml, Visitor visitor) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
            XMLStreamReader at = xml.event();
            if (at.isStartElement()) {
                text.setLength(0);
                visitor.start(at);
            } else if (at.isCharacters() && text.append(at.getText()).length() > Line.LONGEST_CELL) {
                throw new Unreadable(
                        at.getLocation().getLineNumber(),
                        "expected at most " + Line.LONGEST_CELL + " characters in a field");
            } else if (at.isEndElement()) {
                if (!visitor.end(at.getLocalName(), text.toString().strip())) {
                    return;
                }
                text.setLength(0);
            }
        }
    }
}

package org.gridsettle.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.domain.refusal.Fault;

/** A stream of XML events that takes little memory, whatever the file holds, and fetches nothing. */
final class GuardedXml {

    private static final int DEEPEST = 50;
    private static final String DOCTYPE = "<!DOCTYPE";

    private final XMLStreamReader events;
    private int sinceEvent;
    private int depth;

    /** Its owner closes the stream. */
    GuardedXml(UnidentifiedFile file, InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        events = factory.createXMLStreamReader(
                new Guard(TextEncoding.of(file.start(Long.BYTES)).read(in, UTF_8)));
    }

    /** The kind of the next event. */
    int next() throws XMLStreamException {
        sinceEvent = 0;
        int event = events.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new Unreadable("expected XML that is nested at most " + DEEPEST + " deep");
        }
        return event;
    }

    XMLStreamReader event() {
        return events;
    }

    static Unreadable broken(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException unreadable) {
            return Unreadable.of(unreadable);
        }
        return new Unreadable(
                failure.getLocation() == null ? 0 : failure.getLocation().getLineNumber(),
                "the XML is broken, or cut short: "
                        + Fault.printable(String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "")));
    }

    /** The parser holds a whole tag or comment in memory, and scans a DTD even in order to skip it. */
    private final class Guard extends FilterReader {
        private int matched;

        Guard(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceEvent += Math.max(read, 0);
            if (sinceEvent > Line.LONGEST) {
                throw new Unreadable("expected at most " + Line.LONGEST + " characters in a piece of XML");
            }
            for (int i = offset; i < offset + read; i++) {
                matched = buffer[i] == DOCTYPE.charAt(matched) ? matched + 1 : buffer[i] == '<' ? 1 : 0;
                if (matched == DOCTYPE.length()) {
                    throw new Unreadable("the XML has a DOCTYPE, and none is read");
                }
            }
            return read;
        }

        @Override
        public void close() {
            // The parser closes its input at the end, but the stream's owner may have more to do with it.
        }
    }
}

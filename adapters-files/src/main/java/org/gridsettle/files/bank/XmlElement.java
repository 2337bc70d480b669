package org.gridsettle.files.bank;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;

/** An XML element, by its local name. An absent one is empty, so a path can be followed without a check at each step. */
record XmlElement(String name, String namespace, long line, String text, String currency, List<XmlElement> children) {

    private static final int DEEPEST = 50;
    private static final int MOST_ELEMENTS = 1_000_000;

    static XmlElement parse(String text, ControlTotals checks) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The parser would still scan a DTD in order to skip it, and it can fail badly on a broken one.
        int doctype = text.indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw checks.malformed(
                    text.substring(0, doctype + 1).lines().count(),
                    null,
                    "a bank file has no DOCTYPE, and none is read");
        }
        // Nothing may come before the declaration, but banks' gateways put blank lines there.
        long skipped = text.substring(0, text.indexOf('<') + 1).lines().count() - 1;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            xml.nextTag();
            XmlElement root = read(xml, 1, skipped, new AtomicInteger());
            while (xml.hasNext()) {
                xml.next();
            }
            return root;
        } catch (XMLStreamException malformed) {
            long line = malformed.getLocation() == null
                    ? 1
                    : Math.max(1, malformed.getLocation().getLineNumber());
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw checks.malformed(skipped + line, null, "the XML is broken, or cut short: " + Fault.printable(cause));
        }
    }

    private static XmlElement read(XMLStreamReader xml, int depth, long skipped, AtomicInteger count)
            throws XMLStreamException {
        if (depth > DEEPEST || count.incrementAndGet() > MOST_ELEMENTS) {
            throw Declined.tooLarge(
                    "A bank file has at most " + MOST_ELEMENTS + " XML elements, nested " + DEEPEST + " deep.");
        }
        String name = xml.getLocalName();
        String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        String currency = Objects.requireNonNullElse(xml.getAttributeValue(null, "Ccy"), "");
        long line = skipped + xml.getLocation().getLineNumber();
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(xml, depth + 1, skipped, count));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new XmlElement(name, namespace, line, text.toString().strip(), currency.strip(), List.copyOf(children));
    }

    boolean exists() {
        return !name.isEmpty();
    }

    /** All that a path such as {@code Refs/EndToEndId} leads to. */
    Stream<XmlElement> all(String path) {
        int slash = path.indexOf('/');
        String first = slash < 0 ? path : path.substring(0, slash);
        Stream<XmlElement> named = children.stream().filter(child -> child.name.equals(first));
        return slash < 0 ? named : named.flatMap(child -> child.all(path.substring(slash + 1)));
    }

    /** The first that any of the paths leads to. */
    XmlElement at(String... paths) {
        return Arrays.stream(paths)
                .flatMap(this::all)
                .findFirst()
                .orElseGet(() -> new XmlElement("", "", line, "", "", List.of()));
    }

    Stream<String> texts(String... paths) {
        return Arrays.stream(paths).flatMap(this::all).map(XmlElement::text).filter(found -> !found.isEmpty());
    }

    /** Itself, and all that is inside it. */
    Stream<XmlElement> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::tree));
    }
}

package org.gridsettle.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.application.access.Declined;
import org.gridsettle.domain.refusal.Fault;

/** Looks a workbook's parts over before fastexcel sees them, since that checks no checksum and bounds no memory. */
final class WorkbookScreen {

    private static final int MOST_SHEETS = 200;
    private static final long MOST_HELD = 32L << 20;
    private static final int PER_OBJECT = 64;
    private static final Pattern REFERENCE = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?[0-9]{1,7}");

    /** What the library keeps for as long as the workbook is open. */
    private static final Set<String> KEPT = Set.of("si", "xf", "numFmt", "Relationship", "mergeCell");

    private final WorkbookFindings findings = new WorkbookFindings();
    private long held;
    private int sheets;
    private long inRow;
    private int inCell;
    private boolean inSharedText;

    WorkbookFindings findings() {
        return findings;
    }

    void check(UnidentifiedFile part) {
        try (InputStream in = part.content().open()) {
            try {
                walk(new GuardedXml(part, in), part.address().path());
            } catch (XMLStreamException malformed) {
                // Pictures and printers' settings are no XML, and are never read.
                if (Set.of("xml", "rels")
                        .contains(Address.extensionOf(part.address().name()))) {
                    throw new Unreadable("the workbook is damaged: "
                            + GuardedXml.broken(malformed).getMessage());
                }
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            throw Unreadable.of(unreadable);
        }
    }

    private void walk(GuardedXml xml, String part) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
            XMLStreamReader at = xml.event();
            findings.see(part, at);
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(at);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inSharedText &= !at.getLocalName().equals("si");
                inRow = at.getLocalName().equals("row") ? 0 : inRow;
                inCell = at.getLocalName().equals("c") || at.getLocalName().equals("si") ? 0 : inCell;
            } else if (at.isCharacters()) {
                held += inSharedText ? at.getTextLength() : 0;
                inRow += inRow > 0 ? at.getTextLength() : 0;
                inCell += inCell > 0 ? at.getTextLength() : 0;
            }
            requireWithinLimits();
        }
    }

    private void start(XMLStreamReader element) {
        String name = element.getLocalName();
        if (KEPT.contains(name) || (name.equals("f") && element.getAttributeValue(null, "ref") != null)) {
            held += PER_OBJECT;
        }
        inSharedText |= name.equals("si");
        sheets += name.equals("sheet") ? 1 : 0;
        inRow += name.equals("row") || inRow > 0 ? 1 : 0;
        inCell += name.equals("c") || name.equals("si") ? 1 : 0;
        if (name.equals("c") && inRow > 0) {
            inRow += Long.BYTES;
            String reference = element.getAttributeValue(null, "r");
            if (reference != null && !REFERENCE.matcher(reference).matches()) {
                throw new Unreadable(
                        "the workbook is damaged: it has a cell at \"" + Fault.printable(reference) + "\"");
            }
        }
    }

    private void requireWithinLimits() {
        if (sheets > MOST_SHEETS) {
            throw Declined.tooLarge("A workbook has more than " + MOST_SHEETS + " sheets, which is the limit.");
        }
        if (held > MOST_HELD) {
            throw Declined.tooLarge("A workbook's different texts and styles take more than " + MOST_HELD
                    + " bytes, which is the limit. Save it as CSV.");
        }
        if (inRow > Line.LONGEST || inCell > Line.LONGEST_CELL) {
            throw new Unreadable("expected at most " + Line.LONGEST + " characters in a row, and " + Line.LONGEST_CELL
                    + " in a cell");
        }
    }
}

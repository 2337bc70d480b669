package org.gridsettle.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Writes a copy of a workbook in which fastexcel misreads no cell. A date that is saved as ISO text becomes plain text,
 * and a formula with no result becomes an error.
 */
final class WorkbookMender {
    /** What such a formula is shown as. */
    private static final String NO_RESULT = "#NOT_CALCULATED";

    private final Writer out;
    private final boolean uncalculated;
    private final StringBuilder value = new StringBuilder();
    private final Map<String, String> cell = new LinkedHashMap<>();
    private boolean inCell;
    private boolean inValue;
    private boolean formula;

    private WorkbookMender(Writer out, boolean uncalculated) {
        this.out = out;
        this.uncalculated = uncalculated;
    }

    static void copy(List<UnidentifiedFile> parts, Address workbook, WorkbookFindings findings, Path to)
            throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (UnidentifiedFile part : parts) {
                String path = part.address().path();
                zip.putNextEntry(new ZipEntry(path.substring(workbook.path().length() + 1)));
                try (InputStream in = part.content().open()) {
                    if (findings.needsMending(path)) {
                        Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
                        new WorkbookMender(out, findings.isUncalculated(path)).rewrite(new GuardedXml(part, in));
                        out.flush();
                    } else {
                        in.transferTo(zip);
                    }
                } catch (XMLStreamException malformed) {
                    throw GuardedXml.broken(malformed);
                }
            }
        }
    }

    /** Only the rows and their cells are written, since nothing else of a sheet is read. */
    private void rewrite(GuardedXml xml) throws XMLStreamException, IOException {
        out.write("<worksheet><sheetData>");
        for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
            XMLStreamReader at = xml.event();
            if (at.isStartElement()) {
                start(at);
            } else if (at.isEndElement()) {
                end(at.getLocalName());
            } else if (at.isCharacters() && inValue) {
                value.append(at.getText());
            }
        }
        out.write("</sheetData></worksheet>");
    }

    private void start(XMLStreamReader element) throws IOException {
        String name = element.getLocalName();
        if (name.equals("row")) {
            String number = element.getAttributeValue(null, "r");
            out.write(number == null ? "<row>" : "<row r=\"" + escaped(number) + "\">");
        } else if (name.equals("c")) {
            inCell = true;
            formula = false;
            value.setLength(0);
            cell.clear();
            for (String attribute : List.of("r", "s", "t")) {
                Optional.ofNullable(element.getAttributeValue(null, attribute))
                        .ifPresent(given -> cell.put(attribute, given));
            }
        }
        formula |= name.equals("f");
        inValue = inCell && (name.equals("v") || name.equals("t"));
    }

    private void end(String name) throws IOException {
        inValue = false;
        if (name.equals("row")) {
            out.write("</row>");
        } else if (name.equals("c")) {
            inCell = false;
            writeCell();
        }
    }

    private void writeCell() throws IOException {
        String type = cell.getOrDefault("t", "n");
        String text = value.toString();
        if (formula && type.equals("n") && (text.isBlank() || uncalculated)) {
            cell.put("t", "e");
            text = NO_RESULT;
        } else if (type.equals("d") || type.equals("str")) {
            cell.put("t", "inlineStr");
        }
        out.write("<c");
        for (Map.Entry<String, String> attribute : cell.entrySet()) {
            out.write(" " + attribute.getKey() + "=\"" + escaped(attribute.getValue()) + "\"");
        }
        out.write(
                "inlineStr".equals(cell.get("t"))
                        ? "><is><t>" + escaped(text) + "</t></is></c>"
                        : text.isEmpty() ? "/>" : "><v>" + escaped(text) + "</v></c>");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

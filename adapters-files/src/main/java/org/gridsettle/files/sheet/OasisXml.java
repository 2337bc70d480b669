package org.gridsettle.files.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** An OASIS report in XML, as the rows that its CSV would have. Each row's line is where its REPORT_DATA starts. */
final class OasisXml implements Sheet {

    private static final List<String> FIELDS =
            List.of("INTERVAL_START_GMT", "INTERVAL_END_GMT", "DATA_ITEM", "RESOURCE_NAME", "VALUE");
    private static final List<String> OF_REPORT = List.of("REPORT", "MKT_TYPE", "ERR_CODE", "ERR_DESC");
    private static final Map<String, String> SUBJECTS = Map.of(
            "SLD_FCST",
            "TAC_AREA_NAME",
            "PRC_LMP",
            "NODE",
            "PRC_RTPD_LMP",
            "NODE",
            "PRC_INTVL_LMP",
            "NODE",
            "PRC_AS",
            "ANC_REGION");

    private final UnidentifiedFile file;

    OasisXml(UnidentifiedFile file) {
        this.file = file;
    }

    @Override
    public Address address() {
        return file.address();
    }

    @Override
    public String format() {
        return "OASIS XML";
    }

    @Override
    public String encoding() {
        return "UTF-8";
    }

    @Override
    public boolean isOasisReport() {
        return true;
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        Pass pass = new Pass(receiver);
        XmlElements.walk(file, pass);
        if (pass.report == null) {
            throw new Unreadable("this OASIS report holds no data; download it again");
        }
    }

    private static final class Pass implements XmlElements.Visitor {
        private final Predicate<Line> receiver;
        private final Map<String, String> values = new HashMap<>();
        private final Line line = new Line();
        private @Nullable String report;
        private long start;

        Pass(Predicate<Line> receiver) {
            this.receiver = receiver;
        }

        @Override
        public void start(XMLStreamReader element) {
            if (element.getLocalName().equals("REPORT_DATA")) {
                start = element.getLocation().getLineNumber();
                FIELDS.forEach(values::remove);
            }
        }

        @Override
        public boolean end(String element, String text) {
            if (FIELDS.contains(element) || OF_REPORT.contains(element)) {
                values.put(element, Line.tidy(text));
            }
            if (element.equals("ERROR")) {
                String said = value("ERR_DESC").replaceAll("\\p{Cc}", " ");
                throw new Unreadable("this is OASIS's error report, and holds no data. Its error "
                        + Fault.printable(value("ERR_CODE")) + " says: \""
                        + said.substring(0, Math.min(said.length(), Row.LONGEST_NOTE))
                        + "\". Download it again, or remove it");
            }
            if (!element.equals("REPORT_DATA")) {
                return true;
            }
            if (report == null && !header()) {
                return false;
            }
            return hand(
                    start, Stream.concat(FIELDS.stream(), Stream.of("MKT_TYPE")).map(this::value));
        }

        private boolean header() {
            report = value("REPORT");
            String subject = SUBJECTS.get(report);
            if (subject == null) {
                throw new Unreadable("it is OASIS's report \"" + Fault.printable(report)
                        + "\"; expected SLD_FCST, PRC_LMP or PRC_AS");
            }
            // Rows may start on line 1, and must come after their header.
            return hand(
                    0,
                    Stream.of(
                            "INTERVALSTARTTIME_GMT",
                            "INTERVALENDTIME_GMT",
                            "XML_DATA_ITEM",
                            subject,
                            "VALUE",
                            "MARKET_RUN_ID"));
        }

        private boolean hand(long number, Stream<String> cells) {
            line.start(number);
            cells.forEachOrdered(cell -> line.add(cell, Line.Kind.TEXT));
            return receiver.test(line);
        }

        private String value(String element) {
            return values.getOrDefault(element, "");
        }
    }
}

package org.gridsettle.files.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A Green Button feed, as a row for each IntervalReading with the fields of its type. Its line is where that starts. */
final class GreenButtonXml implements Sheet {
    private static final Pattern SIGN =
            Pattern.compile("naesb\\.org/espi|<(\\w{1,20}:)?(UsagePoint|IntervalBlock|ReadingType)\\b");

    private final UnidentifiedFile file;
    private volatile @Nullable GreenButtonLinks links;

    GreenButtonXml(UnidentifiedFile file) {
        this.file = file;
    }

    static boolean startsWith(String text) {
        return SIGN.matcher(text).find();
    }

    @Override
    public Address address() {
        return file.address();
    }

    @Override
    public String format() {
        return "Green Button XML";
    }

    @Override
    public String encoding() {
        return "UTF-8";
    }

    @Override
    public boolean isDownload() {
        return true;
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        GreenButtonLinks known = links;
        if (known == null) {
            known = GreenButtonLinks.of(file);
            links = known;
        }
        Line header = Line.numbered(0);
        GreenButtonField.headings().forEach(header::with);
        if (receiver.test(header)) {
            XmlElements.walk(file, new Pass(known, receiver));
        }
    }

    private final class Pass implements XmlElements.Visitor {
        private final GreenButtonLinks index;
        private final Predicate<Line> receiver;
        private final Map<String, String> reading = new HashMap<>();
        private GreenButtonLinks.@Nullable Series series;
        private int entry;
        private boolean inReading;
        private long line;

        /** Where a reading with no time of its own starts: at its block's start, or the end of the one before. */
        private String nextStart = "";

        Pass(GreenButtonLinks index, Predicate<Line> receiver) {
            this.index = index;
            this.receiver = receiver;
        }

        @Override
        public void start(XMLStreamReader element) {
            switch (element.getLocalName()) {
                case "entry" -> {
                    entry++;
                    series = null;
                }
                case "IntervalBlock" -> nextStart = "";
                case "IntervalReading" -> {
                    inReading = true;
                    reading.clear();
                    line = element.getLocation().getLineNumber();
                }
                default -> {}
            }
        }

        @Override
        public boolean end(String element, String text) {
            if (element.equals("IntervalReading")) {
                inReading = false;
                return receiver.test(row());
            }
            if (inReading && Set.of("start", "duration", "value", "quality").contains(element)) {
                // A field that is given twice is no number, and so is refused.
                if (reading.merge(element, text, (first, second) -> first + " " + second)
                                .length()
                        > Line.LONGEST_CELL) {
                    throw new Unreadable(line, "expected at most " + Line.LONGEST_CELL + " characters in a field");
                }
            } else if (element.equals("start")) {
                nextStart = text;
            }
            return true;
        }

        private Line row() {
            GreenButtonLinks.Series of = series == null ? index.seriesOf(entry, line) : series;
            series = of;
            String start = reading.getOrDefault("start", nextStart);
            String duration = reading.getOrDefault("duration", of.type().getOrDefault("intervalLength", ""));
            nextStart = isSeconds(start) && isSeconds(duration)
                    ? Long.toString(Long.parseLong(start) + Long.parseLong(duration))
                    : "";
            Line row = Line.numbered(line);
            for (GreenButtonField field : GreenButtonField.values()) {
                row.with(
                        switch (field) {
                            case USAGE_POINT ->
                                of.usagePoint().isEmpty() ? address().stem() : of.usagePoint();
                            case SERVICE_KIND -> of.serviceKind();
                            case START -> start;
                            case DURATION -> duration;
                            case VALUE -> reading.getOrDefault("value", "");
                            case QUALITY ->
                                reading.getOrDefault("quality", of.type().getOrDefault("defaultQuality", ""));
                            default -> of.type().getOrDefault(field.element(), "");
                        });
            }
            return row;
        }

        private boolean isSeconds(String text) {
            return !text.isEmpty() && text.length() <= 12 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        }
    }
}

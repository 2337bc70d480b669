package org.gridsettle.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a made-up Green Button feed for one hour of 13 July 2004. */
final class GreenButtonFeed {
    private static final long START = 1_089_702_000;

    private final List<String> entries = new ArrayList<>();
    private int series;

    /** Kind 0 is electricity, and 1 is gas. */
    GreenButtonFeed point(String id, int kind) {
        entries.add(entry(
                "UsagePoint/" + id,
                List.of("UsagePoint/" + id + "/MeterReading"),
                "<UsagePoint><ServiceCategory><kind>" + kind + "</kind></ServiceCategory></UsagePoint>"));
        return this;
    }

    /** The type's fields are given as "uom=72 flowDirection=1", and the reading's own as XML. */
    GreenButtonFeed series(String point, String type, String reading) {
        String self = "UsagePoint/" + point + "/MeterReading/" + ++series;
        String fields = Pattern.compile("(\\w+)=(\\S+)").matcher(type).replaceAll("<$1>$2</$1>");
        entries.add(entry(self, List.of(self + "/IntervalBlock", "ReadingType/" + series), "<MeterReading/>"));
        entries.add(entry("ReadingType/" + series, List.of(), "<ReadingType>" + fields + "</ReadingType>"));
        entries.add(entry(
                self + "/IntervalBlock/1",
                List.of(),
                "<IntervalBlock><IntervalReading><timePeriod><duration>3600</duration><start>" + START
                        + "</start></timePeriod>" + reading + "</IntervalReading></IntervalBlock>"));
        return this;
    }

    GreenButtonFeed shuffled(long seed) {
        Collections.shuffle(entries, new Random(seed));
        return this;
    }

    String text() {
        return "<feed xmlns=\"http://www.w3.org/2005/Atom\">\n" + String.join("\n", entries) + "\n</feed>";
    }

    private static String entry(String self, List<String> related, String content) {
        return "<entry><link rel=\"self\" href=\"https://utility.example/espi/1_1/resource/" + self + "\"/>"
                + related.stream()
                        .map(href -> "<link rel=\"related\" href=\"" + href + "\"/>")
                        .collect(Collectors.joining())
                + "<title>1 Private Lane</title><content xmlns=\"http://naesb.org/espi\">" + content
                + "</content></entry>";
    }
}

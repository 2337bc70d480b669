package org.gridsettle.files.bank;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;

/** Cuts a BAI2 file into its physical records, however the bank has laid them out. */
final class Bai2Lines {
    /** For a file whose header gives no length. */
    private static final int CARD_WIDTH = 80;

    private static final int MOST_LINES = 1_000_000;
    private static final Pattern LENGTH = Pattern.compile("01(?:,[^,/]*){5}, *([0-9]{2,5}) *[,/]");
    private static final Pattern JOINT = Pattern.compile("(?<=/) {0,200}(?=(?:01|02|03|16|49|88|98|99),)");

    /** A text may hold a slash and a number, so in a file that has lines the next record must look like one. */
    private static final Pattern JOINT_IN_LINE = Pattern.compile(
            "(?<=/) {0,200}(?=16,[0-9]{3},[+-]?[0-9]*,|49,[+-]?[0-9]*,[0-9]+ *(?:/|$)"
                    + "|9[89],[+-]?[0-9]*,[0-9]+,[0-9]+ *(?:/|$)|03,[^,/]+,[A-Za-z]{0,3}[,/]|02,[^,/]*,[^,/]*,[1-4]?,[0-9]{6},|01,[^,/]*,[^,/]*,[0-9]{6},|(?<![0-9]/)88,)");

    /** One physical record, without its padding. Text that fills it goes on in mid-word. */
    record PhysicalRecord(long line, String text, boolean full) {}

    private Bai2Lines() {}

    static List<PhysicalRecord> of(String file) {
        // Mainframes pad with NUL, and end a file with Ctrl-Z.
        String content = file.replace('\u001A', ' ').replace('\0', ' ');
        boolean unbroken = content.strip().lines().limit(2).count() == 1;
        Iterator<String> lines = (unbroken ? cut(content.strip()) : content.lines()).iterator();
        List<PhysicalRecord> records = new ArrayList<>();
        int width = CARD_WIDTH;
        for (long line = 1; lines.hasNext(); line++) {
            for (String physical : JOINT_IN_LINE.split(lines.next().strip(), -1)) {
                if (Math.max(line, records.size()) > MOST_LINES) {
                    throw Declined.tooLarge("A BAI2 file has at most " + MOST_LINES + " lines.");
                }
                width = physical.startsWith("01,") ? statedLength(physical).orElse(CARD_WIDTH) : width;
                if (!physical.isEmpty()) {
                    records.add(
                            new PhysicalRecord(line, physical, physical.length() == width && !physical.endsWith("/")));
                }
            }
        }
        return records;
    }

    /** With no line ends, records either have one length or end with a slash. */
    private static Stream<String> cut(String content) {
        int width = statedLength(content).orElse(CARD_WIDTH);
        List<String> cards = IntStream.iterate(0, start -> start < content.length(), start -> start + width)
                .mapToObj(start -> content.substring(start, Math.min(content.length(), start + width)))
                .toList();
        return cards.size() > 1 && cards.stream().allMatch(card -> card.isBlank() || Bai2Record.hasCode(card))
                ? cards.stream()
                : JOINT.splitAsStream(content);
    }

    private static Optional<Integer> statedLength(String header) {
        Matcher length = LENGTH.matcher(header);
        return length.lookingAt()
                ? Optional.of(Integer.parseInt(length.group(1))).filter(width -> width > 9)
                : Optional.empty();
    }
}

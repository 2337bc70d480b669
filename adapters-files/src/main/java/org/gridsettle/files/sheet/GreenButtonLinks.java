package org.gridsettle.files.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.table.Row;
import org.jspecify.annotations.Nullable;

/** A Green Button feed's entries, which may come in any order. A block of readings finds its type and meter by their links. */
final class GreenButtonLinks implements XmlElements.Visitor {
    private static final int MOST_ENTRIES = 200_000;
    private static final int MOST_LINKS = 10_000;
    private static final long MOST_HELD = 32L << 20;
    private static final Set<String> KINDS = Set.of("UsagePoint", "MeterReading", "ReadingType", "IntervalBlock");
    private static final Set<String> FIELDS = Set.of(
            "kind",
            "commodity",
            "uom",
            "powerOfTenMultiplier",
            "flowDirection",
            "accumulationBehaviour",
            "intervalLength",
            "defaultQuality");
    private static final Pattern ROOT = Pattern.compile("^(?:.{0,300}/resource/|[a-z]{1,5}://[^/]{0,200}/|/)|/$");

    /** What a block's readings are of. */
    record Series(String usagePoint, String serviceKind, Map<String, String> type) {}

    private static final class Entry {
        private String kind = "";
        private String self = "";
        private String up = "";
        private final List<String> related = new ArrayList<>();
        private final Map<String, String> fields = new HashMap<>();
    }

    private final List<Entry> entries = new ArrayList<>(List.of(new Entry()));

    /** For each kind, its entries by their own addresses and those of what they hold. */
    private final Map<String, Map<String, Entry>> byAddress = new HashMap<>();

    private final Map<String, List<Entry>> byKind = new HashMap<>();
    private boolean inType;
    private long held;

    private GreenButtonLinks() {}

    static GreenButtonLinks of(UnidentifiedFile file) {
        GreenButtonLinks links = new GreenButtonLinks();
        XmlElements.walk(file, links);
        for (Entry entry : links.entries) {
            links.byKind
                    .computeIfAbsent(entry.kind, unused -> new ArrayList<>())
                    .add(entry);
            Map<String, Entry> ofKind = links.byAddress.computeIfAbsent(entry.kind, unused -> new HashMap<>());
            Entry twin = entry.self.isEmpty() ? null : ofKind.put(entry.self, entry);
            if (twin != null && twin.self.equals(entry.self) && !twin.fields.equals(entry.fields)) {
                throw new Unreadable(
                        "two entries of kind " + entry.kind + " have one address, and differ; download it again");
            }
            entry.related.forEach(address -> ofKind.putIfAbsent(address, entry));
        }
        return links;
    }

    /** Of the entry with this number, from 1. A feed that has just one of a kind needs no link to it. */
    Series seriesOf(int number, long line) {
        Entry block = entries.get(number);
        Optional<Entry> reading = holderOf(block, "MeterReading");
        Optional<Entry> type = reading.flatMap(this::typeOf).or(() -> only("ReadingType"));
        Optional<Entry> point =
                reading.flatMap(each -> holderOf(each, "UsagePoint")).or(() -> holderOf(block, "UsagePoint"));
        if ((type.isEmpty() && byKind.containsKey("ReadingType"))
                || (point.isEmpty() && byKind.containsKey("UsagePoint"))) {
            throw new Unreadable(
                    line,
                    "no link says which " + (type.isEmpty() ? "ReadingType" : "UsagePoint")
                            + " this IntervalBlock is of; download one meter at a time");
        }
        return new Series(
                point.map(this::nameOf).orElse(""),
                point.map(each -> each.fields.getOrDefault("kind", "")).orElse(""),
                type.map(each -> each.fields).orElse(Map.of()));
    }

    @Override
    public void start(XMLStreamReader element) {
        String name = element.getLocalName();
        if (name.equals("entry")) {
            entries.add(new Entry());
        } else if (name.equals("link")) {
            link(String.valueOf(element.getAttributeValue(null, "rel")), element.getAttributeValue(null, "href"));
        } else if (KINDS.contains(name)) {
            if (name.equals("ReadingType") && current().kind.equals(name)) {
                throw new Unreadable(element.getLocation().getLineNumber(), "expected one ReadingType in an entry");
            }
            current().kind = current().kind.isEmpty() || name.equals("ReadingType") ? name : current().kind;
        }
        inType |= name.equals("ReadingType") || name.equals("ServiceCategory");
        if (entries.size() > MOST_ENTRIES
                || held > MOST_HELD
                || current().related.size() > MOST_LINKS) {
            throw Declined.tooLarge("A Green Button file has more than " + MOST_ENTRIES + " entries, or " + MOST_HELD
                    + " characters of links, which is the limit. Download fewer days at a time.");
        }
    }

    @Override
    public boolean end(String element, String text) {
        if (inType && FIELDS.contains(element)) {
            held += text.length();
            current().fields.put(element, text);
        }
        inType &= !element.equals("ReadingType") && !element.equals("ServiceCategory");
        return true;
    }

    private void link(String relation, @Nullable String href) {
        String address = href == null ? "" : ROOT.matcher(href.strip()).replaceAll("");
        held += address.length() + Long.SIZE;
        switch (relation) {
            case "self" -> current().self = address;
            case "up" -> current().up = address;
            case "related" -> current().related.add(address);
            default -> {}
        }
    }

    private Entry current() {
        return entries.get(entries.size() - 1);
    }

    /** The entry that names this one's collection, or whose address its own starts with. */
    private Optional<Entry> holderOf(Entry entry, String kind) {
        Map<String, Entry> candidates = byAddress.getOrDefault(kind, Map.of());
        for (String link : List.of(entry.self, entry.up)) {
            for (String address = link;
                    !address.isEmpty() && address.length() <= Row.LONGEST_NOTE;
                    address = parentOf(address)) {
                if (candidates.containsKey(address)) {
                    return Optional.of(candidates.get(address));
                }
            }
        }
        return only(kind);
    }

    private Optional<Entry> typeOf(Entry reading) {
        Map<String, Entry> types = byAddress.getOrDefault("ReadingType", Map.of());
        List<Entry> linked = Stream.concat(reading.related.stream(), Stream.of(reading.self))
                .flatMap(address -> Stream.ofNullable(types.get(address)))
                .distinct()
                .toList();
        if (linked.isEmpty()
                && byKind.getOrDefault("MeterReading", List.of()).size() > 1
                && reading.related.stream().anyMatch(address -> address.contains("ReadingType/"))) {
            throw new Unreadable(
                    "a MeterReading links to a ReadingType that the file does not have; download it again");
        }
        return linked.size() == 1 ? Optional.of(linked.get(0)) : Optional.empty();
    }

    private Optional<Entry> only(String kind) {
        List<Entry> all = byKind.getOrDefault(kind, List.of());
        return all.stream()
                        .allMatch(entry -> entry.self.equals(all.get(0).self) && entry.fields.equals(all.get(0).fields))
                ? all.stream().findFirst()
                : Optional.empty();
    }

    /** Its title is often an address, so it goes by the end of its link, unless another's ends alike. */
    private String nameOf(Entry point) {
        String last = point.self.substring(point.self.lastIndexOf('/') + 1);
        boolean shared = requireNonNull(byKind.get("UsagePoint")).stream()
                .anyMatch(other -> !other.self.equals(point.self) && other.self.endsWith("/" + last));
        return shared ? point.self : last;
    }

    private static String parentOf(String address) {
        return address.substring(0, Math.max(0, address.lastIndexOf('/')));
    }
}

package org.gridsettle.files.notation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The warnings and findings from reading one file, for the user who sent it. It is for one thread. */
public final class Notes {

    private static final int MOST_OF_A_KIND = 10;

    private final Map<String, Set<String>> facts = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Count> counts = new LinkedHashMap<>();

    private static final class Count {
        private final Set<String> examples = new LinkedHashSet<>();
        private long times;
        private boolean more;
    }

    /** For {@code inspect}. */
    public void fact(String topic, String text) {
        facts.computeIfAbsent(topic, unused -> new LinkedHashSet<>()).add(text);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Counts something that may happen on any row, and keeps some examples for its one warning. */
    public void count(String what, Supplier<String> example) {
        Count count = counts.computeIfAbsent(what, unused -> new Count());
        count.times++;
        if (!count.more) {
            String text = example.get();
            count.more = count.examples.size() == MOST_OF_A_KIND && !count.examples.contains(text);
            if (!count.more) {
                count.examples.add(text);
            }
        }
    }

    public Map<String, Set<String>> facts() {
        return Collections.unmodifiableMap(facts);
    }

    public List<String> warnings() {
        return Stream.concat(
                        warnings.stream(),
                        counts.entrySet().stream()
                                .map(entry -> entry.getKey() + ": " + entry.getValue().times + " ("
                                        + String.join("; ", entry.getValue().examples)
                                        + (entry.getValue().more ? "; and more)" : ")")))
                .toList();
    }
}

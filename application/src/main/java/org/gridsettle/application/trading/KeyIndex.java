package org.gridsettle.application.trading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.application.access.Declined;

/**
 * Numbers a table's keys in the order that they are met, so that each day can keep its data by number. Rows in random
 * order then touch one small map and one array, and not a large map for each day.
 */
final class KeyIndex<K> {
    private static final int MOST_KEYS = 2_000_000;

    private final Map<K, Integer> numbers = new HashMap<>();
    private final List<K> keys = new ArrayList<>();
    private final ReadingMemoryLimit allowance;

    KeyIndex(ReadingMemoryLimit allowance) {
        this.allowance = allowance;
    }

    int numberOf(K key) {
        Integer number = numbers.get(key);
        if (number == null) {
            if (keys.size() == MOST_KEYS) {
                throw Declined.tooLarge(
                        "A table has more than " + MOST_KEYS + " different series, which is the limit.");
            }
            allowance.take(4L * ReadingMemoryLimit.PER_OBJECT);
            number = keys.size();
            numbers.put(key, number);
            keys.add(key);
        }
        return number;
    }

    K key(int number) {
        return keys.get(number);
    }
}

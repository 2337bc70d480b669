package org.gridsettle.persistence.invoice;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gridsettle.domain.invoice.Invoice;

/**
 * The invoices that were read last, so that a list need not load all their items again. It is asked only for the numbers that
 * a query has just found within its caller's parties, and has no way to list what it holds.
 */
final class InvoiceCache {
    private static final int MOST_ITEMS = 100_000;

    /** An invoice never changes. Its row's transaction is in the key, since one that is undone leaves the number to another. */
    record Key(long number, String transaction) {}

    private final int mostItems;
    private final Map<Key, Invoice> oldestFirst = new LinkedHashMap<>();
    private int items;

    InvoiceCache() {
        this(MOST_ITEMS);
    }

    InvoiceCache(int mostItems) {
        this.mostItems = mostItems;
    }

    /** In the order of the keys. Those that it lacks are read together, by their numbers. */
    List<Invoice> get(List<Key> keys, Function<List<Long>, List<Invoice>> read) {
        Map<Long, Invoice> found = new HashMap<>();
        synchronized (this) {
            keys.stream()
                    .filter(oldestFirst::containsKey)
                    .forEach(key -> found.put(key.number(), oldestFirst.get(key)));
        }
        List<Long> lacking = keys.stream()
                .map(Key::number)
                .filter(number -> !found.containsKey(number))
                .toList();
        if (!lacking.isEmpty()) {
            read.apply(lacking).forEach(invoice -> found.put(Long.parseLong(invoice.number()), invoice));
        }
        return keys.stream()
                .map(key -> keep(key, requireNonNull(found.get(key.number()))))
                .toList();
    }

    private synchronized Invoice keep(Key key, Invoice invoice) {
        if (oldestFirst.remove(key) == null) {
            items += weightOf(invoice);
        }
        oldestFirst.put(key, invoice);
        for (Iterator<Invoice> oldest = oldestFirst.values().iterator(); items > mostItems; oldest.remove()) {
            items -= weightOf(oldest.next());
        }
        return invoice;
    }

    private static int weightOf(Invoice invoice) {
        return 1 + invoice.items().size();
    }
}

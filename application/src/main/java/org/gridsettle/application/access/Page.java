package org.gridsettle.application.access;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Part of a list, and the length of the whole. */
public record Page<T>(List<T> items, long total) {
    public Page {
        items = List.copyOf(items);
    }

    public static <T> Page<T> of(List<T> whole, Paging paging) {
        return new Page<>(
                whole.stream().skip(paging.offset()).limit(paging.limit()).toList(), whole.size());
    }

    /** A whole list, fetched a page at a time as it is read. The first page is fetched at once. */
    public static <T> Stream<T> all(Function<Paging, Page<T>> pages) {
        int size = Paging.LARGEST_LIMIT;
        Page<T> first = pages.apply(new Paging(0, size));
        return Stream.concat(
                first.items.stream(),
                Stream.iterate(size, offset -> offset < first.total, offset -> offset + size)
                        .flatMap(offset -> pages.apply(new Paging(offset, size)).items.stream()));
    }
}

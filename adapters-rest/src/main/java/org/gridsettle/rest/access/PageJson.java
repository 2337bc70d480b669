package org.gridsettle.rest.access;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.function.Function;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;

/** Part of a list. {@code total} is the length of the whole. */
@RegisterForReflection
public record PageJson<T>(List<T> items, int offset, int limit, long total) {
    public static <S, T> PageJson<T> of(
            PageParameters parameters, Function<Paging, Page<S>> pages, Function<S, T> json) {
        Paging paging = parameters.paging();
        Page<S> page = pages.apply(paging);
        return new PageJson<>(page.items().stream().map(json).toList(), paging.offset(), paging.limit(), page.total());
    }
}

package org.gridsettle.rest.access;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.BeanParam;
import org.jspecify.annotations.Nullable;

/** The page and the format of a list. */
public class ListParameters {
    @BeanParam
    @Nullable
    PageParameters page;

    @BeanParam
    @Nullable
    FormatParameters format;

    public PageParameters page() {
        return requireNonNull(page);
    }

    public FormatParameters format() {
        return requireNonNull(format);
    }
}

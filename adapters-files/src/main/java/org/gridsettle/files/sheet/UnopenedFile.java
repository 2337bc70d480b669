package org.gridsettle.files.sheet;

import java.util.function.Predicate;

/** A file or a folder that has no rows to give. It is a fault only if it was meant to be a table. */
record UnopenedFile(Address address, String format, boolean isErrorPage) implements Sheet {

    UnopenedFile(Address address, String format) {
        this(address, format, false);
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        throw new Unreadable(format);
    }
}

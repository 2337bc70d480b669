package org.gridsettle.domain.market;

import java.util.Locale;

/** How files and the API spell the constants of an enum: {@code out_of_market}. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String keyword) {
        return Enum.valueOf(type, keyword.toUpperCase(Locale.ROOT));
    }
}

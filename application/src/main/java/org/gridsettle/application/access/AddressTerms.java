package org.gridsettle.application.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.gridsettle.domain.bank.PostalAddress;
import org.jspecify.annotations.Nullable;

/** Reads a postal address from an order's terms. The lengths are those of pain.001. */
public final class AddressTerms {
    public static final String NAMES = "street buildingNumber postCode town state country";

    private static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    private AddressTerms() {}

    /** Null if no part of one is given. */
    static @Nullable PostalAddress in(Terms terms) {
        if (Arrays.stream(NAMES.split(" ", -1)).noneMatch(terms::has)) {
            return null;
        }
        if (!terms.has("town") || !terms.has("country")) {
            throw Declined.malformed("An address needs the terms town and country.");
        }
        return new PostalAddress(
                part(terms, "street", 70),
                part(terms, "buildingNumber", 16),
                part(terms, "postCode", 16),
                part(terms, "town", 35),
                part(terms, "state", 35),
                terms.text(
                                "country",
                                code -> COUNTRIES.contains(code.toUpperCase(Locale.ROOT)),
                                "a country's two letters, such as US")
                        .toUpperCase(Locale.ROOT));
    }

    private static String part(Terms terms, String name, int longest) {
        return terms.has(name)
                ? terms.text(name, text -> text.length() <= longest, "at most " + longest + " characters")
                : "";
    }
}

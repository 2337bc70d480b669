package org.gridsettle.application.access;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.jspecify.annotations.Nullable;

/** The names of the required and the optional {@link Terms} of an order or a proceeding. */
public record Form(List<String> required, List<String> optional) {

    /** Each list has spaces between its names. */
    public static Form of(String required, String optional) {
        return new Form(names(required), names(optional));
    }

    /** Refuses an unknown term, and an absent one. An empty value is taken as none. */
    public Terms fill(Map<String, @Nullable String> given) {
        for (String name : given.keySet()) {
            if (!required.contains(name) && !optional.contains(name)) {
                throw Declined.malformed("There is no term \"" + Fault.printable(name) + "\" here. Expected "
                        + (toString().isEmpty() ? "none" : this) + ".");
            }
        }
        Terms terms = Terms.checked(given);
        required.forEach(terms::text);
        return terms;
    }

    private static List<String> names(String spaced) {
        return Pattern.compile(" ")
                .splitAsStream(spaced)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return Stream.concat(required.stream(), optional.stream().map(name -> "[" + name + "]"))
                .collect(Collectors.joining(", "));
    }
}

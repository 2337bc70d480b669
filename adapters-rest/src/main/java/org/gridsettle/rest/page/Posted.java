package org.gridsettle.rest.page;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.input.Upload;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.input.Uploads;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** What a form sent. Only {@link Visit} makes one, once it has checked the form's token. */
public final class Posted {
    public static final String TERM = "term.";

    private final Map<String, Collection<FormValue>> values;

    Posted(MultipartFormDataInput input) {
        values = input.getValues();
    }

    /** Null if it is absent or empty. */
    public @Nullable String get(String name) {
        return all(name).stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isFileItem())
                .map(FormValue::getValue)
                .toList();
    }

    /** The rest of the name of each field that starts with a prefix, and is not empty. */
    public List<String> filled(String prefix) {
        return values.keySet().stream()
                .filter(name -> name.startsWith(prefix) && get(name) != null)
                .map(name -> name.substring(prefix.length()))
                .sorted()
                .toList();
    }

    public boolean pressed(String button) {
        return button.equals(get("do"));
    }

    /** Whether it was the first of two buttons. A form that names neither decides nothing. */
    public boolean pressed(String one, String other) {
        if (!pressed(one) && !pressed(other)) {
            throw Declined.malformed("Choose whether to " + one + " or to " + other + ".");
        }
        return pressed(one);
    }

    /** It makes a form that is sent twice take effect once. */
    public @Nullable String key() {
        return get("key");
    }

    public @Nullable PartyId party() {
        return Parse.party(get("party"));
    }

    public YearMonth month() {
        return Parse.required("month", Parse.month(get("month")));
    }

    public <E extends Enum<E>> E choice(String name, Collection<E> choices) {
        return Parse.required(name, Parse.choice(name, get(name), choices));
    }

    /** As people type it, with or without a dollar sign and commas between thousands. */
    public @Nullable Money money(String name) {
        return money(name, name);
    }

    /** For a field whose name would mean nothing in a refusal. */
    public @Nullable Money money(String name, String calledInRefusal) {
        String text = get(name);
        return Parse.money(
                calledInRefusal,
                text != null && text.matches("-?\\$?[0-9]{1,3}(,?[0-9]{3}){0,5}(\\.[0-9]+)?")
                        ? text.replaceAll("[$,]", "")
                        : text);
    }

    public @Nullable Long number(String name) {
        Integer number = Parse.number(name, get(name));
        return number == null ? null : Long.valueOf(number);
    }

    public Map<String, @Nullable String> terms() {
        Map<String, @Nullable String> terms = new TreeMap<>();
        values.keySet().stream()
                .filter(name -> name.startsWith(TERM) && get(name) != null)
                .forEach(name -> terms.put(name.substring(TERM.length()), get(name)));
        return terms;
    }

    public Conventions conventions() {
        return Parse.conventions(this::get);
    }

    public boolean hasFiles() {
        return parts().findAny().isPresent();
    }

    public List<Upload> files() {
        if (!hasFiles()) {
            throw Declined.malformed("Choose a file first.");
        }
        return Uploads.checked(parts().map(part ->
                        new Upload(part.getFileName(), part.getFileItem().getFile()))
                .toList());
    }

    public Upload file() {
        List<Upload> files = files();
        if (files.size() > 1) {
            throw Declined.malformed("Choose one file at a time.");
        }
        return files.get(0);
    }

    private Stream<FormValue> parts() {
        return values.getOrDefault("file", List.of()).stream()
                .filter(value -> value.isFileItem()
                        && !Objects.toString(value.getFileName(), "").isEmpty());
    }
}

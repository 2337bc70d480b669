package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.application.access.Form;
import org.gridsettle.domain.market.Keyword;
import org.jspecify.annotations.Nullable;

/** A form. One that changes something is posted with its token, and one that only chooses a view is not. */
public final class Entry implements Block {
    public record Option(String value, String label, boolean selected) {}

    public record Field(
            String type,
            String name,
            String label,
            String value,
            boolean required,
            String hint,
            List<Option> options) {}

    /** The button that is pressed is sent as the field {@code do}. */
    public record Button(String label, String value) {}

    private static final String MORE = "more";

    private final String id;
    private final String title;
    private final Link action;
    private final boolean posted;
    private final List<Field> fields = new ArrayList<>();
    private final List<Button> buttons = new ArrayList<>();
    private String intro = "";
    private boolean folded;
    private String draftName = "";
    private boolean listsTicks;

    Entry(String id, String title, Link action, boolean posted) {
        this.id = id;
        this.title = title;
        this.action = action;
        this.posted = posted;
    }

    public static Entry chooser(String path) {
        return new Entry("choose", "Choose what to show", new Link(path), false).button("Show", "");
    }

    public Entry saying(String words) {
        intro = words;
        return this;
    }

    /** For what is seldom done. */
    public Entry foldedAway() {
        folded = true;
        return this;
    }

    /** The browser keeps what is typed and ticked under this name, until the form is sent or its tab is closed. */
    public Entry keptAs(String name) {
        draftName = name;
        return this;
    }

    /** Shows the rows that are ticked for it, with their total. */
    public Entry listingTicks() {
        listsTicks = true;
        return this;
    }

    /** The type is an HTML input's, or "textarea". */
    public Entry field(String type, String name, String label, @Nullable Object value) {
        fields.add(new Field(
                type, name, label, Objects.toString(value, ""), posted && !type.equals("checkbox"), "", List.of()));
        return this;
    }

    /** A box that sends its value if it is ticked. Several may share a name. */
    public Entry box(String name, String label, String value, boolean ticked) {
        fields.add(new Field(
                "checkbox",
                name,
                label,
                value,
                false,
                "",
                ticked ? List.of(new Option(value, label, true)) : List.of()));
        return this;
    }

    /** Folds away the fields that follow, which are all optional. A form does this once at most. */
    public Entry more(String title) {
        return field(MORE, "", title, null);
    }

    public Entry hidden(String name, @Nullable Object value) {
        return value == null ? this : field("hidden", name, "", value);
    }

    /** An enum's constants go by their keywords. */
    public Entry choice(String name, String label, Collection<?> values, @Nullable Object chosen) {
        fields.add(new Field(
                "select",
                name,
                label,
                "",
                posted,
                "",
                values.stream()
                        .map(value -> new Option(
                                value instanceof Enum<?> constant ? Keyword.of(constant) : value.toString(),
                                value instanceof Number
                                        ? value.toString()
                                        : Cell.of(value).text(),
                                value.equals(chosen)))
                        .toList()));
        return this;
    }

    /** A list whose values have labels of their own. */
    public Entry select(String name, String label, Map<String, String> labels, @Nullable String chosen) {
        fields.add(new Field(
                "select",
                name,
                label,
                "",
                posted,
                "",
                labels.entrySet().stream()
                        .map(option -> new Option(
                                option.getKey(),
                                option.getValue(),
                                option.getKey().equals(chosen)))
                        .toList()));
        return this;
    }

    /** Lets the last field be left empty. A list gets a first choice that says what that means. */
    public Entry optional(String meaning) {
        Field last = fields.remove(fields.size() - 1);
        boolean list = last.type().equals("select");
        fields.add(new Field(
                last.type(),
                last.name(),
                last.label(),
                last.value(),
                false,
                list ? "" : meaning,
                list
                        ? Stream.concat(Stream.of(new Option("", meaning, false)), last.options().stream())
                                .toList()
                        : List.of()));
        return this;
    }

    public Entry hint(String words) {
        Field last = fields.remove(fields.size() - 1);
        fields.add(new Field(
                last.type(), last.name(), last.label(), last.value(), last.required(), words, last.options()));
        return this;
    }

    /** A field for each term of an order or a proceeding. */
    public Entry terms(Form form, Map<String, String> given) {
        form.required()
                .forEach(term -> field("text", Posted.TERM + term, Cell.words(term), given.get(term))
                        .hint(spellingOf(term)));
        form.optional()
                .forEach(term -> field("text", Posted.TERM + term, Cell.words(term), given.get(term))
                        .optional(("Optional. " + spellingOf(term)).strip()));
        return this;
    }

    private static String spellingOf(String term) {
        if (term.matches("month|through")) {
            return "As 2004-07";
        }
        if (term.equals("country")) {
            return "As US. An address needs this and the town.";
        }
        return term.matches("expires|.*Date") ? "As 2004-07-31" : "";
    }

    public Entry button(String label, String value) {
        buttons.add(new Button(label, value));
        return this;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String intro() {
        return intro;
    }

    public String action() {
        return action.href();
    }

    public boolean isPosted() {
        return posted;
    }

    public boolean isFolded() {
        return folded;
    }

    public String draftName() {
        return draftName;
    }

    public boolean hasMore() {
        return fields.stream().anyMatch(field -> field.type().equals(MORE));
    }

    public boolean listsTicks() {
        return listsTicks;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Button> buttons() {
        return buttons;
    }

    @Override
    public TemplateInstance template() {
        return Templates.form(this);
    }
}

package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** A few words that stand out, perhaps with a list and a way on. */
public record Note(Cell.Tone tone, String text, List<String> items, Cell link) implements Block {
    public static Note of(Cell.Tone tone, String text) {
        return new Note(tone, text, List.of(), Cell.EMPTY);
    }

    /** The one sentence that a page opens with. */
    public static Note lead(String text) {
        return of(Cell.Tone.PLAIN, text);
    }

    public Note listing(List<String> others) {
        return new Note(tone, text, others, link);
    }

    public Note then(String words, Link to) {
        return new Note(tone, text, items, Cell.of(words).to(to));
    }

    @Override
    public TemplateInstance template() {
        return Templates.note(this);
    }
}

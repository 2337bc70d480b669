package org.gridsettle.rest.page;

import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** Things to do, each with its deadline and the one button that leads to doing it. */
public record TaskList(String id, String title, List<Item> items, String whenEmpty) implements Block {

    /**
     * One task.
     *
     * @param warning what is unusual about it, or empty
     */
    public record Item(Cell due, String what, String detail, String warning, Cell action) {}

    @Override
    public TemplateInstance template() {
        return Templates.tasks(this);
    }
}

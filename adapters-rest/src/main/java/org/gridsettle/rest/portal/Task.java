package org.gridsettle.rest.portal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.TaskList;
import org.jspecify.annotations.Nullable;

/**
 * Something that waits for a person.
 *
 * @param due absent where no rule sets a time
 * @param warning what is unusual about it, or empty
 * @param action the button, which leads to the form that does it
 */
record Task(@Nullable LocalDate due, boolean late, String what, String detail, String warning, Cell action) {
    /** The late ones first, and then by deadline. */
    static final Comparator<Task> ORDER = Comparator.comparing((Task task) -> !task.late())
            .thenComparing(task -> Objects.requireNonNullElse(task.due(), LocalDate.MAX));

    static Task of(String what, String detail, String button, Link link) {
        return new Task(null, false, what, detail, "", Cell.of(button).to(link));
    }

    Task by(@Nullable LocalDate deadline, LocalDate today) {
        return by(deadline, deadline != null && deadline.isBefore(today));
    }

    Task by(@Nullable LocalDate deadline, boolean isLate) {
        return new Task(deadline, isLate, what, detail, warning, action);
    }

    /** The same for somebody whose task it is not. */
    Task toWatch() {
        return new Task(due, late, what, detail, warning, action.saying("Open"));
    }

    Task warningOf(List<String> unusual) {
        return new Task(due, late, what, detail, String.join(" ", unusual), action);
    }

    static TaskList listOf(String id, String title, Stream<Task> tasks, LocalDate today, String whenEmpty) {
        return new TaskList(
                id,
                title,
                tasks.sorted(ORDER)
                        .map(task -> new TaskList.Item(
                                task.deadline(today), task.what(), task.detail(), task.warning(), task.action()))
                        .toList(),
                whenEmpty);
    }

    private Cell deadline(LocalDate today) {
        if (due == null) {
            return Cell.of("No deadline").in(Cell.Tone.QUIET);
        }
        return late
                ? Cell.of(due).noting("late").in(Cell.Tone.BAD)
                : due.isAfter(today) ? Cell.of(due) : Cell.of("Today").in(Cell.Tone.WAITING);
    }
}

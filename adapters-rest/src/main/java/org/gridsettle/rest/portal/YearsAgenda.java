package org.gridsettle.rest.portal;

import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** The agenda of the coming year. It is slow to work out, and a first page asks for it twice. */
@RequestScoped
class YearsAgenda {
    private final Visit visit;
    private final Agenda agenda;
    private @Nullable List<Agenda.Task> tasks;

    YearsAgenda(Visit visit, Agenda agenda) {
        this.visit = visit;
        this.agenda = agenda;
    }

    List<Agenda.Task> tasks() {
        if (tasks == null) {
            tasks = agenda.until(visit.caller(), visit.today().plusYears(1));
        }
        return tasks;
    }
}

package org.gridsettle.rest.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** The build checks each template against these types. */
@CheckedTemplate(basePath = "")
final class Templates {
    private Templates() {}

    static native TemplateInstance page(Frame frame, Screen screen, List<RawString> blocks);

    static native TemplateInstance cell(Cell cell);

    static native TemplateInstance table(TableView table);

    static native TemplateInstance faults(FaultList list);

    static native TemplateInstance figures(Figures figures);

    static native TemplateInstance tasks(TaskList list);

    static native TemplateInstance note(Note note);

    static native TemplateInstance form(Entry form);

    static native TemplateInstance chart(Chart chart);

    static native TemplateInstance waterfall(Waterfall waterfall);

    static native TemplateInstance working(Working step);

    static native TemplateInstance thread(Conversation thread);

    static native TemplateInstance grid(DayGrid grid);

    static native TemplateInstance progress(Progress progress);
}

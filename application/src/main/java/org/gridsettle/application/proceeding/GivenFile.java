package org.gridsettle.application.proceeding;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.report.Sheet;

/** The file or sheet that a request's table came in. It gathers what was passed over in it, and is for one thread. */
public final class GivenFile {
    private final String path;
    private final boolean ofOwnWorkbook;
    private final Set<String> warnings = new LinkedHashSet<>();

    public GivenFile(String path) {
        this(path, false);
    }

    public GivenFile(String path, boolean ofOwnWorkbook) {
        this.path = path;
        this.ofOwnWorkbook = ofOwnWorkbook;
    }

    /** Whether it is a sheet of a template or a report that the service gave out. */
    boolean isOfOwnWorkbook() {
        return ofOwnWorkbook;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return warnings.stream()
                .map(warning -> Fault.printable(path) + ": " + warning)
                .toList();
    }

    /** A step's sheets, with one more for the warnings of its files. That is empty only to replace an earlier step's. */
    static List<Sheet> withWarnings(List<Sheet> sheets, Request request, List<Sheet> earlier) {
        Sheet.Draft draft = Sheet.named("warnings", "Passed over in the files", "warning");
        request.tables().values().stream()
                .flatMap(List::stream)
                .flatMap(row -> Stream.ofNullable(row.file()))
                .distinct()
                .flatMap(file -> file.warnings().stream())
                .forEach(draft::row);
        Sheet warnings = draft.done();
        boolean outdated = !request.tables().isEmpty()
                && earlier.stream().anyMatch(sheet -> sheet.name().equals(warnings.name()));
        return warnings.cells().isEmpty() && !outdated
                ? sheets
                : Stream.concat(sheets.stream(), Stream.of(warnings)).toList();
    }
}

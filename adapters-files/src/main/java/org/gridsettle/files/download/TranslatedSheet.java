package org.gridsettle.files.download;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.application.table.Table;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.files.notation.Doubt;
import org.gridsettle.files.notation.Notes;
import org.gridsettle.files.sheet.Address;
import org.gridsettle.files.sheet.Line;
import org.gridsettle.files.sheet.Sheet;

/** An export, as a sheet that the general reader knows. Each line keeps the number of the one that it was made from. */
public record TranslatedSheet(Sheet source, Export export, Surroundings around, Conventions told) implements Sheet {

    /** Reads the export once, to tell what was skipped and to refuse what cannot be rewritten. */
    public void check(Notes notes, Consumer<Fault> refuse) {
        notes.fact("Download", export.name());
        Faults faults = new Faults();
        ExportTranslation pass =
                new ExportTranslation(source, around, told, notes, faults::add, line -> !faults.isFull());
        export.translate(source, pass);
        faults.listed().forEach(refuse);
        if (faults.isEmpty() && export.table() == Table.METER) {
            requireReadings(pass);
        }
    }

    /** Whether it is a utility's export for a gas meter, such as comes beside the one for electricity. */
    public boolean isOfGasAlone() {
        AtomicReference<ExportTranslation> pass = new AtomicReference<>();
        pass.set(new ExportTranslation(
                source,
                around,
                told,
                new Notes(),
                fault -> {},
                line -> requireNonNull(pass.get()).rows() == 0));
        export.translate(source, requireNonNull(pass.get()));
        return requireNonNull(pass.get()).isOfGasAlone();
    }

    private void requireReadings(ExportTranslation pass) {
        List<String> unknown =
                pass.unknownMeters().stream().limit(3).map(Fault::printable).toList();
        if (pass.isOfGasAlone()) {
            throw Doubt.ofWholeFile(
                    "it holds only gas or water, and no electricity; download the electric meter's data");
        }
        if (told.resource() != null && unknown.size() > 1) {
            throw Doubt.ofWholeFile("it has several meters, among them " + String.join(" and ", unknown)
                    + ", and the option names one resource; give each meter a row in aliases.csv");
        }
        if (pass.rows() == 0 && !unknown.isEmpty()) {
            throw Doubt.settledBy(
                    "its meter \"" + unknown.get(0) + "\" is no resource, and aliases.csv gives it none",
                    "resource",
                    "and the resource's id");
        }
        if (pass.rows() == 0) {
            throw Doubt.ofWholeFile("it holds no interval readings of energy; download it again, with them");
        }
    }

    @Override
    public void scan(Predicate<Line> receiver) {
        export.translate(source, new ExportTranslation(source, around, told, new Notes(), fault -> {}, receiver));
    }

    @Override
    public Address address() {
        return source.address();
    }

    @Override
    public String format() {
        return source.format();
    }

    @Override
    public String separator() {
        return source.separator();
    }

    @Override
    public boolean isOfWorkbook() {
        return source.isOfWorkbook();
    }

    @Override
    public boolean isDownload() {
        return true;
    }

    @Override
    public LocalDate epoch() {
        return source.epoch();
    }
}

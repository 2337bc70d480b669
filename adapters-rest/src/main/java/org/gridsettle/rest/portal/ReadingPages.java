package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.reading.MeterReading;
import org.gridsettle.application.reading.MeterTemplates;
import org.gridsettle.application.reading.ReadingChange;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jspecify.annotations.Nullable;

/** The history of a resource's meter readings, and the template to correct them on. */
@Path("/readings")
public class ReadingPages {
    private final Visit visit;
    private final MeterTemplates templates;
    private final TableWriter tables;

    ReadingPages(Visit visit, MeterTemplates templates, TableWriter tables) {
        this.visit = visit;
        this.templates = templates;
        this.tables = tables;
    }

    static Link history(String resource, LocalDate date) {
        return Link.to("/readings").with("resource", resource).with("date", date);
    }

    @GET
    public Response show() {
        LocalDate named = Parse.date("date", visit.get("date"));
        LocalDate date = named == null ? visit.month().atDay(1) : named;
        List<Resource> resources = templates.history().resources(visit.caller(), visit.named(), date);
        List<String> ids = resources.stream().map(Resource::id).toList();
        String resource = Optional.ofNullable(visit.get("resource"))
                .or(() -> ids.stream().findFirst())
                .orElse(null);
        Screen screen = visit.screen("Reading history")
                .add(Entry.chooser("/readings")
                        .choice("resource", "Resource", ids, resource)
                        .field("date", "date", "Trading day", date));
        if (resource == null) {
            return visit.show(
                    screen.add(Note.of(Cell.Tone.QUIET, "There is no resource on that day. Choose another.")));
        }
        List<ReadingChange> changes = templates.history().of(visit.caller(), resource, date);
        resources.stream().filter(each -> each.id().equals(resource)).forEach(each -> {
            visit.names().about(each.party());
            screen.action(
                    "Download these readings",
                    Link.to("/readings/template")
                            .with("party", each.party())
                            .with("resource", resource)
                            .with("date", date));
        });
        visit.names().during(date);
        return visit.show(screen.saying(resource + " on " + Cell.of(date).text())
                .add(versions(changes))
                .add(changes(changes)));
    }

    @GET
    @Path("/template")
    public Response template() {
        LocalDate date = Parse.date("date", visit.get("date"));
        List<List<?>> rows = templates.rows(
                visit.caller(),
                visit.party(),
                date == null ? Days.of(visit.month()) : Days.of(date),
                Parse.name("resource", visit.get("resource")));
        return Format.XLSX.download(
                visit.names().of("meter"),
                out -> tables.write(TableForm.XLSX, out, MeterTemplates.HEADER, rows.stream()));
    }

    private Listing<Map.Entry<ReadingChange.Sending, List<ReadingChange>>> versions(List<ReadingChange> changes) {
        return Listing.of(
                        "versions",
                        "Versions, newest first",
                        changes.stream()
                                .collect(Collectors.groupingBy(
                                        ReadingChange::sending, LinkedHashMap::new, Collectors.toList()))
                                .entrySet())
                .newestFirst()
                .column("Version", each -> version(each.getKey()))
                .column("Sent", each -> visit.at(each.getKey().at()))
                .column(
                        "By",
                        each -> Cell.of(each.getKey().by())
                                .noting(Objects.toString(each.getKey().party(), "")))
                .column("How", each -> each.getKey().mode())
                .column("Reason", each -> each.getKey().reason())
                .column("Readings changed", each -> each.getValue().size())
                .column(
                        "Change in the day's total (MWh)",
                        each -> SharedTables.quantity(sum(each.getValue(), ReadingChange::after)
                                .subtract(sum(each.getValue(), ReadingChange::before))))
                .orElse(
                        visit.caller().isStaff()
                                ? "No reading of that day has been sent."
                                : "You have sent no reading of that day. The ISO's own show here once a statement rests on them.");
    }

    private Listing<ReadingChange> changes(List<ReadingChange> changes) {
        return Listing.of(
                        "changes",
                        "What each version changed",
                        changes.stream()
                                .sorted(Comparator.comparingLong(
                                        change -> -change.sending().version()))
                                .toList())
                .column("Version", change -> version(change.sending()))
                .column("From", change -> {
                    ZonedDateTime start = change.start().atZoneSameInstant(visit.zone());
                    return Cell.of(start).saying(SharedTables.clock(start));
                })
                .column("Before (MWh)", change -> cellOf(change.before()))
                .column("After (MWh)", change -> cellOf(change.after()))
                .orElse("Nothing.");
    }

    private Cell version(ReadingChange.Sending sending) {
        Cell cell = Cell.of(sending.version())
                .saying("Version " + sending.version())
                .asText();
        return visit.caller().isStaff() ? cell.to(Link.to("/imports", sending.version())) : cell;
    }

    private static Cell cellOf(@Nullable MeterReading reading) {
        return reading == null
                ? InputChangeTable.NO_NUMBER
                : InputChangeTable.number(reading.mwh()).estimatedIf(reading.estimated());
    }

    private static BigDecimal sum(List<ReadingChange> changes, Function<ReadingChange, @Nullable MeterReading> side) {
        return changes.stream()
                .flatMap(change -> Stream.ofNullable(side.apply(change)))
                .map(MeterReading::mwh)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}

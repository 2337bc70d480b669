package org.gridsettle.rest.portal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.statement.ShadowSettlement;
import org.gridsettle.application.table.Conventions;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Discrepancy;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A party's own calculation against its statements. */
@Path("/shadow")
public class ShadowPages {

    private final Visit visit;
    private final ShadowSettlement shadow;

    ShadowPages(Visit visit, ShadowSettlement shadow) {
        this.visit = visit;
        this.shadow = shadow;
    }

    @GET
    public Response page() {
        visit.caller().require(Caller.Role.PARTICIPANT);
        return visit.show(visit.screen("Shadow settlement")
                .saying("Send your own calculation, and see where the statements differ from it.")
                .add(visit.partysForm("shadow", "Compare", Link.to("/shadow"))
                        .saying(
                                "A CSV file or a workbook, with the columns party, charge, trade_date, hour, location and amount. A positive amount is owed by you. Only its own days and charges are compared, and the file is not kept.")
                        .field("file", "file", "Your lines", null)
                        .field("text", "tolerance", "Tolerance ($)", "0.01")
                        .hint("Differences up to this are left out")
                        .choice("dateOrder", "Dates such as 3/4/2004", List.of(Conventions.DateOrder.values()), null)
                        .optional("As the file shows")
                        .choice(
                                "unit",
                                "Unit of the amounts",
                                List.of(Conventions.ValueUnit.USD, Conventions.ValueUnit.USD_THOUSANDS),
                                null)
                        .optional("As the file shows")
                        .choice("unclear", "Unclear remarks and columns", List.of(Conventions.Unclear.IGNORE), null)
                        .optional("Refuse the file")
                        .button("Compare", "")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("participant")
    public Response compare(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        ShadowSettlement.Result result = shadow.compare(
                visit.caller(),
                form.party(),
                form::file,
                form.conventions(),
                Parse.required("tolerance", form.money("tolerance")));
        int differing = result.days().stream()
                .mapToInt(day -> day.discrepancies().size())
                .sum();
        Screen screen = visit.screen("Shadow settlement")
                .under("Shadow settlement", Link.to("/shadow"))
                .add(Note.of(
                        differing == 0 ? Cell.Tone.GOOD : Cell.Tone.WAITING,
                        "Lines read: " + Cell.of(result.lines()).text() + ". Differences above the tolerance: "
                                + Cell.of(differing).text() + "."))
                .addIf(
                        !result.warnings().isEmpty(),
                        () -> Note.of(Cell.Tone.WAITING, "Warnings").listing(result.warnings()))
                .addIf(
                        !result.unpublished().isEmpty(),
                        () -> Note.of(
                                Cell.Tone.QUIET,
                                "These days have no statement yet, and were not compared: "
                                        + result.unpublished().stream()
                                                .map(date -> Cell.of(date).text())
                                                .collect(Collectors.joining(", "))));
        result.days().forEach(day -> add(screen, day));
        return visit.answer(screen);
    }

    private void add(Screen screen, ShadowSettlement.Day day) {
        String id = "dispute-" + day.statement().tradeDate();
        Money difference = Money.sum(day.discrepancies(), Discrepancy::difference);
        Listing<Discrepancy> lines = Listing.of(
                        "of-" + id, Cell.of(day.statement().tradeDate()).text(), day.discrepancies())
                .column(
                        "Period",
                        line -> line.second() == null
                                ? SharedTables.hour(visit, line.tradeDate(), line.key())
                                : SharedTables.hour(visit, line.tradeDate(), line.key())
                                        .to(PortalLinks.working(line.party(), line.tradeDate(), line.key())))
                .column("Charge", line -> SharedTables.charge(line.key().chargeType()))
                .column("Location", line -> line.key().location())
                .column("Yours ($)", line -> Visit.billed(line.first()))
                .column("Stated ($)", line -> Visit.billed(line.second()))
                .column("Difference ($)", line -> visit.change(line.difference()))
                .total(visit.change(difference));
        if (DisputeFilingForms.isOpenTo(visit, day.statement())) {
            screen.add(lines.choosing(line -> DisputeFilingForms.choice(
                            id,
                            line.key(),
                            line.second() == null,
                            true,
                            Objects.requireNonNullElse(line.second(), Money.ZERO))))
                    .add(DisputeFilingForms.form(
                                    visit,
                                    id,
                                    "Dispute lines of "
                                            + Cell.of(day.statement().tradeDate())
                                                    .text(),
                                    day.statement(),
                                    difference)
                            .listingTicks());
        } else {
            screen.add(lines)
                    .add(Note.of(Cell.Tone.QUIET, "The time to dispute this statement is past.")
                            .then("Ask for a re-run", Link.to("/reruns")));
        }
    }
}

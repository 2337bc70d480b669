package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.export.JournalExport;
import org.gridsettle.application.export.MonthWorkbooks;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.export.ExportFiles;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A party's month as a workbook, and the journal for the operator's general ledger. */
@Path("/")
public class ExportPages {
    private static final String NUMBER = "number.";
    private static final String GENERAL_LEDGER = "/general-ledger";

    /** How much a journal for the general ledger tells. */
    private enum Detail {
        EVERY_ENTRY,
        ONE_SUMMARY_ENTRY
    }

    private final Visit visit;
    private final JournalExport export;
    private final ExportFiles files;
    private final MonthWorkbooks months;

    ExportPages(Visit visit, JournalExport export, ExportFiles files, MonthWorkbooks months) {
        this.visit = visit;
        this.months = months;
        this.export = export;
        this.files = files;
    }

    static Link workbook(PartyId party, YearMonth month) {
        return Link.to("/workbooks", party, month);
    }

    @GET
    @Path("/workbooks")
    public Response months() {
        Screen screen = visit.screen("Monthly workbooks");
        if (visit.caller().isStaff() && visit.parties().isEmpty()) {
            return visit.show(screen.add(Note.of(Cell.Tone.QUIET, "There is no party yet. Import the market first.")));
        }
        PartyId party = visit.party();
        return visit.show(screen.saying(
                        "Each has a month's summary by charge, all its lines, its invoices and its statements, as they now stand.")
                .addIf(visit.parties().size() > 1, () -> visit.chooser(party))
                .add(Listing.of("months", "Months of " + party, months.monthsOf(visit.caller(), party))
                        .column("Month", month -> month)
                        .column(
                                "Workbook",
                                month -> Cell.of("Download " + Cell.of(month).text())
                                        .to(workbook(party, month)))
                        .orElse("No statement has been published yet.")));
    }

    @GET
    @Path("/workbooks/{party}/{month}")
    public Response month(@RestPath String party, @RestPath String month) {
        return files.month(
                visit.caller(),
                Parse.required("party", Parse.party(party)),
                Parse.required("month", Parse.month(month)));
    }

    @GET
    @Path(GENERAL_LEDGER)
    public Response generalLedger() {
        Map<AccountKind, String> numbers = export.chart().numbers(visit.caller());
        JournalExport.Period period =
                export.period(Parse.date("from", visit.get("from")), Parse.date("to", visit.get("to")));
        Format file = Parse.choice("file", visit.get("file"), List.of(Format.CSV, Format.XLSX));
        Detail detail = Objects.requireNonNullElse(
                Parse.choice("detail", visit.get("detail"), Detail.class), Detail.EVERY_ENTRY);
        if (file != null) {
            return files.journal(visit.caller(), period, detail == Detail.ONE_SUMMARY_ENTRY, file);
        }
        return visit.show(visit.screen("General ledger")
                .saying("The entries booked from " + Cell.of(period.from()).text() + " to "
                        + Cell.of(period.to()).text() + ", under your own account numbers")
                .action("Download as CSV", visit.query().with("file", "csv").link())
                .action(
                        "Download as a workbook",
                        visit.query().with("file", "xlsx").link())
                .add(Entry.chooser(GENERAL_LEDGER)
                        .field("date", "from", "From", period.from())
                        .field("date", "to", "To", period.to())
                        .choice("detail", "Detail", List.of(Detail.values()), detail))
                .addIf(visit.is(Caller.Role.CLERK), () -> numbering(numbers))
                .add(Listing.of("accounts", "Account numbers", List.of(AccountKind.values()))
                        .column("Account", AccountKind::title)
                        .column(
                                "Number",
                                account -> numbers.containsKey(account)
                                        ? numbers.get(account)
                                        : Cell.EMPTY.saying("None yet").in(Cell.Tone.WAITING))));
    }

    @POST
    @Path(GENERAL_LEDGER)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response number(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        Map<AccountKind, String> numbers = new EnumMap<>(AccountKind.class);
        for (AccountKind account : AccountKind.values()) {
            form.all(NUMBER + Keyword.of(account)).forEach(number -> numbers.put(account, number));
        }
        export.chart().change(visit.caller(), numbers, form.get("reason"));
        return visit.done("The account numbers are stored.", Link.to(GENERAL_LEDGER));
    }

    private Entry numbering(Map<AccountKind, String> numbers) {
        Entry form = visit.form("numbers", "Set the account numbers", Link.to(GENERAL_LEDGER))
                .saying("Each account that moved in a period needs one. Several may share a number.");
        for (AccountKind account : AccountKind.values()) {
            form.field("text", NUMBER + Keyword.of(account), account.title(), numbers.get(account))
                    .optional("");
        }
        form.field("text", "reason", "Reason", null)
                .optional("For the audit trail")
                .button("Store", "");
        return numbers.isEmpty() ? form : form.foldedAway();
    }
}

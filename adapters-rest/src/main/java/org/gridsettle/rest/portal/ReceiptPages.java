package org.gridsettle.rest.portal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.bank.BankImport;
import org.gridsettle.application.bank.BankImports;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.payment.MatchedAs;
import org.gridsettle.application.payment.Orders;
import org.gridsettle.application.payment.ReceiptMatching;
import org.gridsettle.application.wording.Prose;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.matching.LikelyInvoices;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The bank's files, and matching what they leave in suspense. */
@Path("/receipts")
public class ReceiptPages {
    private static final String FORM = "match";

    private final Visit visit;
    private final BankImports bank;
    private final ReceiptMatching matching;
    private final OrderForms forms;

    ReceiptPages(Visit visit, BankImports bank, ReceiptMatching matching, OrderForms forms) {
        this.visit = visit;
        this.bank = bank;
        this.matching = matching;
        this.forms = forms;
    }

    @GET
    public Response receipts() {
        Map<Long, List<Order>> proposed = matching.proposed(visit.caller());
        return visit.show(visit.screen("Receipts")
                .add(Listing.paged(
                                "unmatched",
                                "Unmatched, in suspense",
                                paging -> bank.entries(visit.caller(), null, true, paging))
                        .column(
                                "Entry",
                                standing -> Cell.of((visit.is(Caller.Role.CLERK) ? "Match entry " : "Entry ")
                                                + standing.entry().id())
                                        .to(Link.to(
                                                "/receipts", standing.entry().id())))
                        .column(
                                "Value date",
                                standing -> standing.entry().transaction().valueDate())
                        .column(
                                "It says",
                                standing -> (standing.entry().transaction().counterparty() + " "
                                                + standing.entry().transaction().remittance())
                                        .strip())
                        .column(
                                "Why it waits",
                                standing -> proposed.containsKey(
                                                standing.entry().id())
                                        ? Cell.of("A match awaits approval").in(Cell.Tone.WAITING)
                                        : Prose.readable(standing.entry().remark()))
                        .column(
                                "Unmatched ($)",
                                standing -> Cell.of(standing.unmatched())
                                        .noting(standing.entry().transaction().isCredit() ? "received" : "debited"))
                        .orElse("Every bank entry is matched."))
                .addIf(
                        visit.is(Caller.Role.CLERK),
                        () -> visit.form("bank", "Import a bank file", Link.to("/receipts"))
                                .field("file", "file", "BAI2, camt.053 or camt.054", null)
                                .button("Import", ""))
                .add(Listing.paged("files", "Bank files", paging -> bank.files(visit.caller(), paging))
                        .column("File", file -> file.file().name())
                        .column("Format", BankImport::format)
                        .column("Imported", file -> visit.at(file.at()))
                        .column("Posted", BankImport::posted)
                        .column("Repeated", BankImport::repeated)
                        .column("Unmatched then", BankImport::unmatched)
                        .orElse("No bank file has been imported.")));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    public Response take(MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        BankImports.Imported imported = bank.submit(visit.caller(), form::file, form.key());
        return visit.done(
                imported.isNew()
                        ? "Posted: " + imported.file().posted() + ". Unmatched: "
                                + imported.file().unmatched() + "."
                        : "That file had been imported before, so nothing was posted.",
                Link.to("/receipts"));
    }

    @GET
    @Path("/{id: [0-9]+}")
    public Response receipt(@RestPath long id) {
        ReceiptMatching.View view = matching.find(visit.caller(), id, visit.named());
        Transaction wire = view.entry().transaction();
        Screen screen = visit.screen((wire.isCredit() ? "Receipt of " : "Debit of ") + Prose.dollars(wire.money()))
                .under("Receipts", Link.to("/receipts"))
                .saying(
                        view.unmatched().isZero()
                                ? "It has been matched."
                                : Prose.readable(view.entry().remark()))
                .add(Figures.asList()
                        .add("Unmatched", view.unmatched())
                        .add("Value date", wire.valueDate())
                        .add(wire.isCredit() ? "From" : "To", wire.counterparty())
                        .add("Their account", wire.counterpartyAccount())
                        .add("It says", wire.remittance())
                        .add("The bank's reference", String.join(", ", wire.bankReferences()))
                        .add("The ISO's account", view.entry().account()));
        view.proposed()
                .forEach(order -> screen.add(Note.of(
                                Cell.Tone.WAITING,
                                "A match that " + order.proposed().by().name() + " proposed awaits approval.")
                        .then("Open order " + order.id(), Link.to("/orders", order.id()))));
        return visit.show(view.unmatched().isZero() ? screen : addMatch(screen, view));
    }

    @POST
    @Path("/{id: [0-9]+}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response match(@RestPath long id, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        List<ReceiptMatching.Tick> ticks = ticks(form);
        boolean hold = "hold".equals(form.get("rest"));
        if (form.pressed("propose", "check")) {
            Orders.View order = matching.propose(visit.caller(), id, ticks, hold, form.get("reason"), form.key());
            return visit.done(
                    "The match waits for a second person.",
                    Link.to("/orders", order.order().id()));
        }
        ReceiptMatching.Split split = matching.split(visit.caller(), id, ticks);
        String rest = hold ? ", which would be held for " + split.party() : ", which would stay in suspense";
        return visit.answer(visit.screen("What is left")
                .add(Note.of(
                                Cell.Tone.QUIET,
                                "Left to match: " + Prose.dollars(split.left())
                                        + (split.left().isZero() ? "" : rest) + ". Nothing has been proposed yet.")
                        .listing(split.parts().entrySet().stream()
                                .map(part ->
                                        "Invoice " + part.getKey() + " gets " + Prose.dollars(part.getValue()) + ".")
                                .toList())));
    }

    /** An amount beside an invoice that is not ticked is refused, since either may be the slip. */
    private static List<ReceiptMatching.Tick> ticks(Posted form) {
        List<String> chosen = form.all("chosen");
        form.filled(SplitTable.PART).stream()
                .filter(reference -> !chosen.contains(reference))
                .findFirst()
                .ifPresent(reference -> {
                    throw Declined.malformed("Invoice " + Fault.printable(reference)
                            + " has an amount, and is not ticked. Tick it, or clear the amount.");
                });
        return chosen.stream()
                .map(reference -> new ReceiptMatching.Tick(
                        reference,
                        form.money(SplitTable.PART + reference, "the amount of invoice " + Fault.printable(reference))))
                .toList();
    }

    private Screen addMatch(Screen screen, ReceiptMatching.View view) {
        boolean receipt = view.entry().transaction().isCredit();
        boolean clerk = visit.is(Caller.Role.CLERK);
        List<MatchedAs> uses = Arrays.stream(MatchedAs.values())
                .filter(each -> each.suits(receipt))
                .toList();
        MatchedAs asked = Parse.choice("as", visit.get("as"), MatchedAs.class);
        MatchedAs use = asked != null && asked.suits(receipt) ? asked : receipt ? MatchedAs.PAYMENT : null;
        Entry chooser = use == MatchedAs.PAYMENT
                ? visit.chooser(visit.named())
                : Entry.chooser(visit.query().path());
        if (clerk) {
            chooser.select(
                    "as",
                    "What it is",
                    TermFields.labelled(uses, MatchedAs::title),
                    use == null ? null : Keyword.of(use));
        }
        screen.add(use == null && clerk ? chooser.optional("Choose") : chooser);
        if (use != MatchedAs.PAYMENT) {
            return use != null && clerk ? screen.add(forms.ofMatch(view.entry(), use)) : screen;
        }
        if (view.suggestions().isEmpty()) {
            return screen.add(
                            Note.of(Cell.Tone.QUIET, "No invoice is open. It may be a prepayment, or something else."))
                    .addIf(
                            clerk,
                            () -> forms.ofMatch(view.entry(), use)
                                    .saying("It is then held for the party as an overpayment.")
                                    .foldedAway());
        }
        return screen.add(table(view, clerk)).addIf(clerk, () -> form(view));
    }

    private Entry form(ReceiptMatching.View view) {
        Map<String, String> rest = new LinkedHashMap<>();
        rest.put("suspense", "Stays in suspense");
        rest.put("hold", "Is held as an overpayment");
        return visit.form(
                        FORM,
                        "Match it to the ticked invoices",
                        Link.to("/receipts", view.entry().id()))
                .saying("A ticked invoice with no amount takes what is owed on it, as far as the receipt goes.")
                .select("rest", "What is left", rest, null)
                .field("text", "reason", "Reason", null)
                .optional("For whoever releases it")
                .button("Propose the match", "propose")
                .button("Show what is left", "check");
    }

    private static SplitTable table(ReceiptMatching.View view, boolean editable) {
        return new SplitTable(
                FORM,
                "Open invoices, the likeliest first",
                view.unmatched(),
                view.openDebts() > view.suggestions().size()
                        ? "The first " + view.suggestions().size() + " of " + view.openDebts()
                                + ". Choose a party to see its own."
                        : "These are suggestions, and a person decides.",
                editable,
                view.suggestions().stream().map(ReceiptPages::row).toList());
    }

    private static SplitTable.Row row(ReceiptMatching.Suggestion suggestion) {
        LikelyInvoices.Candidate candidate = suggestion.candidate();
        InvoiceStatus status = suggestion.status();
        return new SplitTable.Row(
                candidate.debt().reference(),
                InvoiceTables.debt(candidate.debt()),
                candidate.partyName(),
                Cell.of(candidate.debt().due()),
                status == null ? Cell.EMPTY : InvoiceTables.status(status),
                candidate.owed(),
                candidate.clues().isEmpty()
                        ? "It is open, but nothing in the wire points to it."
                        : candidate.clues().stream()
                                .map(LikelyInvoices.Clue::sentence)
                                .collect(Collectors.joining(" ")));
    }
}

package org.gridsettle.rest.portal;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.calendar.CalendarDocuments;
import org.gridsettle.application.calendar.CalendarKeeping;
import org.gridsettle.application.calendar.CalendarView;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.calendar.IssuedCalendars;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.calendar.Milestone;
import org.gridsettle.domain.calendar.Occasion;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.DayGrid;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Posted;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The Payments Calendar, month by month, and the steps of keeping it. */
@Path("/")
public class CalendarPages {

    private final Visit visit;
    private final IssuedCalendars calendars;
    private final InvoiceBalances invoices;
    private final Calendars editions;
    private final CalendarKeeping keeping;
    private final CalendarDocuments documents;
    private final Overview overview;

    CalendarPages(
            Visit visit,
            IssuedCalendars calendars,
            InvoiceBalances invoices,
            Calendars editions,
            CalendarKeeping keeping,
            CalendarDocuments documents,
            Overview overview) {
        this.overview = overview;
        this.visit = visit;
        this.calendars = calendars;
        this.invoices = invoices;
        this.editions = editions;
        this.keeping = keeping;
        this.documents = documents;
    }

    @GET
    @Path("/calendar")
    public Response calendar() {
        YearMonth month = Objects.requireNonNullElse(Parse.month(visit.get("month")), YearMonth.from(visit.today()));
        Calendars.Wanted edition = Objects.requireNonNullElse(
                Parse.choice("edition", visit.get("edition"), Calendars.Wanted.class), Calendars.Wanted.BINDING);
        CalendarView view = calendars.find(visit.caller(), month.getYear(), edition);
        if (visit.get("file") != null) {
            return Format.ICS.download(
                    DownloadNames.of(null, month.getYear(), "payments-calendar"),
                    out -> documents.asICalendar(view, out));
        }
        Screen screen = visit.screen("Payments Calendar")
                .saying(Cell.of(month).text()
                        + (view.status() == CalendarView.Status.OFFSETS
                                ? ", by the tariff's offsets"
                                : ", by edition " + view.edition() + " (" + Words.inSentence(view.status()) + ")")
                        + (edition == Calendars.Wanted.BINDING
                                ? ". What has been published shows the dates that it bears."
                                : ""))
                .action(
                        "Month before",
                        visit.query()
                                .with("month", month.minusMonths(1).toString())
                                .link())
                .action(
                        "Month after",
                        visit.query()
                                .with("month", month.plusMonths(1).toString())
                                .link())
                .action("iCalendar", visit.query().with("file", "ics").link())
                .addIf(
                        isToDecide(month.getYear()),
                        () -> Note.lead("Making the newest draft final binds every party to its dates for "
                                        + month.getYear() + ", and tells each of them.")
                                .then("Decide", visit.query().link().at("final")));
        if (visit.caller().isStaff()) {
            RejectionForms.noting(
                    screen,
                    visit,
                    editions.rejection(visit.caller(), month.getYear()).orElse(null));
        }
        screen.add(grid(view, month)).add(monthlyDates(view, month));
        if (visit.is(Caller.Role.PARTICIPANT) && !visit.caller().isStaff()) {
            screen.add(InvoiceTables.invoices(
                            visit,
                            Listing.of(
                                    "invoices",
                                    "Your invoices with a Payment Date in "
                                            + Cell.of(month).text(),
                                    invoices.payableBetween(visit.caller(), month.atDay(1), month.atEndOfMonth())))
                    .orElse("There are none so far."));
        }
        return visit.show(keepingForms(screen, month.getYear(), view));
    }

    private DayGrid grid(CalendarView view, YearMonth month) {
        // A year's first dates are for trading days of the year before.
        Map<LocalDate, List<Occasion>> byDay = Stream.of(
                        calendars.find(visit.caller(), month.getYear() - 1, Calendars.Wanted.BINDING), view)
                .flatMap(each -> each.dates().entrySet().stream())
                .filter(date -> YearMonth.from(date.getValue()).equals(month))
                .filter(appliesToItsMonth())
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, TreeMap::new, Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
        return DayGrid.calendar(
                "What falls due",
                "Each names the trading days or the month that it is for",
                month,
                date -> new DayGrid.Square(
                        date.equals(visit.today())
                                ? Cell.of(date.getDayOfMonth()).noting("today")
                                : Cell.of(date.getDayOfMonth()),
                        "",
                        linesOf(byDay.getOrDefault(date, List.of()))));
    }

    /** The calendar has a last day for claims in every month, though not every tariff has claims. */
    private Predicate<Map.Entry<Occasion, LocalDate>> appliesToItsMonth() {
        Predicate<YearMonth> hasClaims = overview.monthsWithClaims();
        return date -> date.getKey().milestone() != Milestone.CLAIM_DEADLINE
                || hasClaims.test(YearMonth.from(date.getKey().tradeDate()));
    }

    private Listing<Map.Entry<Occasion, LocalDate>> monthlyDates(CalendarView view, YearMonth month) {
        return Listing.of(
                        "dates",
                        "For the trading days of " + Cell.of(month).text(),
                        view.dates().entrySet().stream()
                                .filter(date -> YearMonth.from(date.getKey().tradeDate())
                                                .equals(month)
                                        && date.getKey().milestone().isMonthly())
                                .filter(appliesToItsMonth())
                                .toList())
                .column("Milestone", date -> date.getKey().milestone().title())
                .column("Date", Map.Entry::getValue);
    }

    @POST
    @Path("/calendar/{year}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response keep(@RestPath String year, MultipartFormDataInput input) {
        Posted form = visit.posted(input);
        int number = Parse.year(year);
        switch (Objects.toString(form.get("do"), "")) {
            case "draft" -> keeping.draft(visit.caller(), number, Map.of(), form.get("text"), form.key());
            case "post" -> keeping.post(visit.caller(), number, form.key());
            case "reject" -> keeping.reject(visit.caller(), number, form.get("reason"), form.key());
            case "final" -> keeping.makeFinal(visit.caller(), number, form.key());
            default -> keeping.comment(visit.caller(), number, form.party(), form.get("text"), form.key());
        }
        return visit.done(
                "It is recorded.",
                Link.to("/calendar")
                        .with("month", number + "-01")
                        .with(
                                "edition",
                                form.pressed("draft") || form.pressed("reject")
                                        ? "draft"
                                        : form.pressed("final") ? null : "posted"));
    }

    private Screen keepingForms(Screen screen, int year, CalendarView view) {
        Link action = Link.to("/calendar", year);
        return screen.addIf(
                        visit.is(Caller.Role.PARTICIPANT) && view.status() == CalendarView.Status.POSTED,
                        () -> visit.partysForm("comment", "Comment on this draft", action)
                                .field("textarea", "text", "Comment", null)
                                .button("Send", "comment"))
                .addIf(
                        visit.is(Caller.Role.CLERK),
                        () -> visit.form("keep", "Draft or post the calendar of " + year, action)
                                .foldedAway()
                                .field("text", "text", "Reason", null)
                                .optional("For a revision")
                                .button("Draft from the offsets", "draft")
                                .button("Post the draft", "post"))
                .addIf(
                        isToDecide(year),
                        () -> visit.form("final", "Make the calendar of " + year + " final", action)
                                .button("Make it final", "final"))
                .addIf(
                        isToDecide(year),
                        () -> RejectionForms.form(visit, action, "A clerk then drafts another edition."));
    }

    private boolean isToDecide(int year) {
        return visit.is(Caller.Role.APPROVER)
                && editions.awaitingApproval(visit.caller(), year).isPresent();
    }

    private static List<Cell> linesOf(List<Occasion> occasions) {
        return occasions.stream()
                .collect(Collectors.groupingBy(
                        Occasion::milestone,
                        TreeMap::new,
                        Collectors.mapping(Occasion::tradeDate, Collectors.toList())))
                .entrySet()
                .stream()
                .map(due -> {
                    List<LocalDate> days = due.getValue();
                    String period = due.getKey().isMonthly()
                            ? days.get(0).getMonth().getDisplayName(TextStyle.SHORT, Locale.US)
                            : spans(days);
                    return Cell.of(
                                    switch (due.getKey()) {
                                        case PRELIMINARY_STATEMENT -> "Preliminary";
                                        case DISPUTE_DEADLINE -> "Disputes close";
                                        case FINAL_STATEMENT -> "Final";
                                        case FINAL_DISPUTE_DEADLINE -> "Final disputes close";
                                        case CLAIM_DEADLINE -> "Claims close";
                                        case PRELIMINARY_INVOICE, FINAL_INVOICE ->
                                            Cell.of(due.getKey()).text() + "s";
                                        case PRELIMINARY_PAYMENT, FINAL_PAYMENT -> "Payment Date";
                                    })
                            .noting(period)
                            .in(
                                    due.getKey().isPaymentDate()
                                            ? Cell.Tone.BAD
                                            : due.getKey().isMonthly() ? Cell.Tone.WAITING : Cell.Tone.PLAIN);
                })
                .toList();
    }

    /** Days that were published late can share a date with others that do not follow on from them. */
    private static String spans(List<LocalDate> days) {
        List<String> spans = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < days.size(); i++) {
            if (i + 1 == days.size() || !days.get(i + 1).equals(days.get(i).plusDays(1))) {
                spans.add(span(days.get(first), days.get(i)));
                first = i + 1;
            }
        }
        return String.join(", ", spans);
    }

    /** Such as "2 Oct", "2–4 Oct" or "30 Oct–1 Nov". */
    private static String span(LocalDate first, LocalDate last) {
        DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMM", Locale.US);
        return first.equals(last)
                ? day.format(last)
                : (first.getMonth() == last.getMonth() ? first.getDayOfMonth() : day.format(first)) + "–"
                        + day.format(last);
    }
}

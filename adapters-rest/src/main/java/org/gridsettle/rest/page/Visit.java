package org.gridsettle.rest.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.RawString;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.proceeding.ReportDocuments;
import org.gridsettle.application.table.TableWriter;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.report.Report;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** One request for a page: who asks, for what, and the ways to answer. */
@RequestScoped
public class Visit {
    private static final String HTML = "text/html;charset=UTF-8";
    private static final String MESSAGE = "gridsettle_message";

    private final Callers callers;
    private final Overview overview;
    private final TableWriter tables;
    private final ReportDocuments reports;
    private final InvoiceBalances invoices;
    private final DownloadNames names;
    private final RoutingContext request;
    private @Nullable Map<String, InvoiceBalance> ownInvoices;
    private Overview.@Nullable Present present;
    private @Nullable String token;

    Visit(
            Callers callers,
            Overview overview,
            TableWriter tables,
            ReportDocuments reports,
            InvoiceBalances invoices,
            DownloadNames names,
            RoutingContext request) {
        this.invoices = invoices;
        this.names = names;
        this.callers = callers;
        this.overview = overview;
        this.tables = tables;
        this.reports = reports;
        this.request = request;
    }

    public Caller caller() {
        return callers.current();
    }

    public boolean is(Caller.Role role) {
        return caller().roles().contains(role);
    }

    /** Whether the caller is a participant of that party. */
    public boolean actsFor(PartyId party) {
        return is(Caller.Role.PARTICIPANT) && caller().parties().contains(party);
    }

    public Query query() {
        Map<String, String> parameters = new TreeMap<>();
        request.queryParams().forEach(parameter -> parameters.put(parameter.getKey(), parameter.getValue()));
        return new Query(request.normalizedPath(), parameters);
    }

    public @Nullable String get(String name) {
        return query().get(name);
    }

    public ZoneId zone() {
        return present().zone();
    }

    public LocalDate today() {
        return present().today();
    }

    /** The parties that the caller may choose among. */
    public List<PartyId> parties() {
        return caller().isStaff()
                ? present().parties()
                : caller().parties().stream().sorted().toList();
    }

    /** The party that the address names, if it names one. */
    public @Nullable PartyId named() {
        return Parse.party(get("party"));
    }

    /** That party, or else the caller's first. */
    public PartyId party() {
        PartyId named = named();
        caller().scope(named);
        PartyId party = named != null
                ? named
                : parties().stream()
                        .findFirst()
                        .orElseThrow(() -> Declined.notFound("party for this user. Ask the ISO to give it one"));
        names.about(party);
        return party;
    }

    /** The month that the address names, or else the newest that the caller has something in. */
    public YearMonth month() {
        YearMonth month = Parse.month(get("month"));
        YearMonth shown = month != null ? month : months().stream().findFirst().orElse(YearMonth.from(today()));
        names.during(shown);
        return shown;
    }

    /** A page tells it the party and the period that its address leaves unsaid. */
    public DownloadNames names() {
        return names;
    }

    /** Newest first. */
    public List<YearMonth> months() {
        return overview.months(caller());
    }

    /** A chooser for this page, with a list of parties if there is more than one. */
    public Entry chooser(@Nullable PartyId party) {
        Entry chooser = Entry.chooser(query().path());
        return parties().size() < 2
                ? chooser
                : party == null
                        ? chooser.choice("party", "Party", parties(), null).optional("All")
                        : chooser.choice("party", "Party", parties(), party);
    }

    /** One of a participant's invoices as it stands now. They are read once for the whole page. Staff have none of their own. */
    public @Nullable InvoiceBalance ownInvoice(String number) {
        if (ownInvoices == null) {
            ownInvoices = caller().isStaff()
                    ? Map.of()
                    : Page.all(paging -> invoices.list(caller(), null, null, null, null, paging))
                            .collect(Collectors.toMap(each -> each.invoice().number(), each -> each));
        }
        return ownInvoices.get(number);
    }

    /** In the market's zone. */
    public Cell at(@Nullable Instant instant) {
        return instant == null ? Cell.EMPTY : Cell.of(instant.atZone(present().zone()));
    }

    /** A balance, with who owes it, in place of a sign. */
    public Cell owed(@Nullable Money amount) {
        return caller().isStaff() ? signed(amount, "owes", "is owed") : signed(amount, "you owe", "owed to you");
    }

    /** An amount that was billed. It may have been paid since, so this does not say that anybody owes it. */
    public static Cell billed(@Nullable Money amount) {
        return signed(amount, "charge", "credit");
    }

    /** A change in what a party owes. */
    public Cell change(@Nullable Money amount) {
        return caller().isStaff()
                ? signed(amount, "against it", "in its favor")
                : signed(amount, "against you", "in your favor");
    }

    public Screen screen(String title) {
        return new Screen(title, query());
    }

    public Entry form(String id, String title, Link action) {
        if (token == null) {
            token = CsrfProtection.token(request);
        }
        return new Entry(id, title, action, true)
                .hidden(CsrfProtection.FIELD, token)
                .hidden("key", UUID.randomUUID());
    }

    /** A participant's form, which says for whom it acts. */
    public Entry partysForm(String id, String title, Link action) {
        List<PartyId> own = caller().parties().stream().sorted().toList();
        Entry form = form(id, title, action);
        return own.size() > 1 ? form.choice("party", "For", own, named()) : form;
    }

    public Posted posted(MultipartFormDataInput input) {
        Posted posted = new Posted(input);
        CsrfProtection.check(request, posted.get(CsrfProtection.FIELD));
        return posted;
    }

    /** The page, or the one table of it that the address asks to download. */
    public Response show(Screen screen) {
        String download = get("download");
        if (download == null) {
            return Response.ok(render(screen), HTML).build();
        }
        TableView table = screen.blocks().stream()
                .filter(TableView.class::isInstance)
                .map(TableView.class::cast)
                .filter(each -> each.id().equals(download))
                .findFirst()
                .orElseThrow(() -> Declined.notFound("table " + download + " on this page"));
        Format format =
                Parse.required("format", Parse.choice("format", get("format"), List.of(Format.CSV, Format.XLSX)));
        return format.download(names.of(screen.contentOf(download)), out -> table.write(tables, format.table(), out));
    }

    /** A page that ends in a report, or that report as a file. */
    public Response show(Screen screen, String stem, Report report, Block... after) {
        Format file = Parse.choice("file", get("file"), List.of(Format.PDF, Format.XLSX));
        if (file != null) {
            return file.download(stem, out -> {
                if (file == Format.PDF) {
                    reports.asPdf(report, out);
                } else {
                    reports.asWorkbook(report, out);
                }
            });
        }
        screen.action("PDF", query().with("file", "pdf").link())
                .action("Workbook", query().with("file", "xlsx").link())
                .add(report);
        Arrays.stream(after).forEach(screen::add);
        return show(screen);
    }

    /** The answer to a form. It appears below the form, which keeps what was typed; with no script, on a page of its own. */
    public Response answer(Screen screen) {
        return answer(screen, Response.Status.OK.getStatusCode());
    }

    /** After a change, goes on to a page that says what was done. */
    public Response done(String message, Link next) {
        request.response()
                .addCookie(CsrfProtection.safe(request, MESSAGE, URLEncoder.encode(message, UTF_8))
                        .setMaxAge(60));
        return isByScript() ? Response.ok().header("HX-Redirect", next.href()).build() : go(next);
    }

    public Response go(Link next) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", next.href())
                .build();
    }

    Response answer(Screen screen, int status) {
        if (!isByScript() || request.request().method().name().equals("GET")) {
            return Response.status(status).type(HTML).entity(render(screen)).build();
        }
        return Response.ok(
                        screen.blocks().stream()
                                .map(block -> block.html().getValue())
                                .collect(Collectors.joining()),
                        HTML)
                .build();
    }

    private boolean isByScript() {
        return request.request().getHeader("HX-Request") != null;
    }

    private String render(Screen screen) {
        Cookie left = request.request().getCookie(MESSAGE);
        String message = left == null || !left.getValue().matches("([\\w.*+-]|%[0-9A-F]{2}){0,300}")
                ? ""
                : URLDecoder.decode(left.getValue(), UTF_8);
        if (left != null) {
            request.response()
                    .addCookie(CsrfProtection.safe(request, MESSAGE, "").setMaxAge(0));
        }
        List<RawString> blocks = screen.blocks().stream().map(Block::html).toList();
        return Templates.page(Frame.of(caller(), query().path(), message), screen, blocks)
                .render();
    }

    private Overview.Present present() {
        if (present == null) {
            present = overview.present();
        }
        return present;
    }

    private static Cell signed(@Nullable Money amount, String positive, String negative) {
        return amount == null
                ? Cell.EMPTY
                : Cell.of(amount)
                        .saying(Cell.of(amount.abs()).text())
                        .noting(amount.isZero() ? "\u00A0" : amount.isPositive() ? positive : negative);
    }
}

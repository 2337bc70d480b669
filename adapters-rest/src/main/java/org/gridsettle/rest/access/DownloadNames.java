package org.gridsettle.rest.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.overview.Overview;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Names a download for its party, its period and its content, as in {@code ASPEN-2004-07-invoices}. What is not about one
 * party is the ISO's, and what has no period is as of today.
 */
@RequestScoped
public class DownloadNames {
    private static final List<String> PERIODS = List.of("tradeDate", "date", "paymentDate", "on", "month", "year");
    private static final Pattern PERIOD = Pattern.compile("[0-9]{4}(-[0-9]{2}){0,2}");

    private final UriInfo address;
    private final Callers callers;
    private final Overview overview;
    private @Nullable PartyId party;
    private @Nullable Object period;

    DownloadNames(UriInfo address, Callers callers, Overview overview) {
        this.address = address;
        this.callers = callers;
        this.overview = overview;
    }

    public static String of(@Nullable PartyId party, Object period, String content) {
        return (party == null ? "ISO" : party.value()) + "-" + period + "-" + content;
    }

    public static String of(Statement statement) {
        return of(statement.party(), statement.tradeDate(), "statement-v" + statement.version());
    }

    public static String of(Invoice invoice) {
        return of(invoice.party(), invoice.month(), "invoice-" + invoice.number());
    }

    public static String of(Proceeding proceeding) {
        return of(
                proceeding.party(),
                proceeding.subject(),
                Keyword.of(proceeding.procedure()).replace('_', '-') + "-" + proceeding.id());
    }

    /** For the party and the period that this request asks about. */
    public String of(String content) {
        return of(party(), period(), content);
    }

    /** For a party that the address does not name. */
    public void about(@Nullable PartyId other) {
        party = other;
    }

    /** For a period that the address does not name. */
    public void during(Object other) {
        period = other;
    }

    private @Nullable PartyId party() {
        Caller caller = callers.current();
        return Optional.ofNullable(party)
                .or(() -> parameter("party").map(PartyId::new))
                .or(() -> caller.parties().stream()
                        .findAny()
                        .filter(own -> !caller.isStaff() && caller.parties().size() == 1))
                .orElse(null);
    }

    private Object period() {
        Optional<String> named =
                PERIODS.stream().flatMap(name -> date(name).stream()).findFirst();
        if (named.isPresent()) {
            return named.get();
        }
        if (period != null) {
            return period;
        }
        String last = date("to").orElseGet(() -> overview.present().today().toString());
        return date("from").map(first -> first + "-to-" + last).orElse(last);
    }

    private Optional<String> date(String name) {
        return parameter(name).filter(PERIOD.asMatchPredicate());
    }

    private Optional<String> parameter(String name) {
        return Stream.of(address.getPathParameters(), address.getQueryParameters())
                .flatMap(parameters -> Stream.ofNullable(parameters.getFirst(name)))
                .filter(value -> !value.isBlank() && value.length() <= Row.LONGEST_NAME)
                .findFirst();
    }
}

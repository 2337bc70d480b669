package org.gridsettle.rest.ledger;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.ledger.LedgerReports;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.ledger.Ageing;
import org.gridsettle.domain.ledger.Cause;
import org.gridsettle.domain.ledger.EntryKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/ledger")
@Tag(name = "Ledger")
public class LedgerResource {

    @RegisterForReflection
    public record TrialRowJson(
            @Keywords(AccountKind.class) String account,
            String title,
            @Nullable String party,
            Decimal debit,
            Decimal credit) {
        static TrialRowJson of(LedgerReports.Balance row) {
            return new TrialRowJson(
                    Keyword.of(row.account()),
                    row.account().title(),
                    Objects.toString(row.party(), null),
                    Decimal.of(row.debit()),
                    Decimal.of(row.credit()));
        }
    }

    @RegisterForReflection
    public record TrialBalanceJson(Decimal debits, Decimal credits, List<TrialRowJson> accounts) {}

    /** The bands are days since the Payment Date: 1 to 30, 31 to 60, 61 to 90, and more. */
    @RegisterForReflection
    public record AgeingJson(
            String party,
            @Keywords(AccountKind.class) String account,
            Decimal notOverdue,
            Decimal firstMonth,
            Decimal secondMonth,
            Decimal thirdMonth,
            Decimal older,
            Decimal total) {
        static AgeingJson of(Ageing row) {
            return new AgeingJson(
                    row.party().value(),
                    Keyword.of(row.kind()),
                    Decimal.of(row.in(Ageing.Band.NOT_OVERDUE)),
                    Decimal.of(row.in(Ageing.Band.UP_TO_30)),
                    Decimal.of(row.in(Ageing.Band.UP_TO_60)),
                    Decimal.of(row.in(Ageing.Band.UP_TO_90)),
                    Decimal.of(row.in(Ageing.Band.OLDER)),
                    Decimal.of(row.total()));
        }
    }

    /** Describes {@code PageJson<AgeingJson>}, which an annotation cannot name. */
    public record AgeingPage(List<AgeingJson> items, int offset, int limit, long total) {}

    /** The level is the Board's. */
    @RegisterForReflection
    public record FundJson(
            @Keywords(AccountKind.class) String account,
            String title,
            Decimal balance,
            @Nullable Decimal level) {}

    @RegisterForReflection
    public record WrittenOffJson(int year, Decimal amount) {}

    /** {@code distributable} is what the Surplus Account holds above its level. */
    @RegisterForReflection
    public record FundsJson(
            List<FundJson> accounts, @Nullable Decimal distributable, List<WrittenOffJson> gmcWrittenOff) {}

    private final LedgerReports reports;
    private final Lists lists;
    private final Callers callers;

    LedgerResource(LedgerReports reports, Lists lists, Callers callers) {
        this.reports = reports;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Path("/trial-balance")
    @Operation(operationId = "getTrialBalance", summary = "Read every account's balance at the end of a day")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = TrialBalanceJson.class)))
    public Response trialBalance(@RestQuery @Nullable String on, @BeanParam FormatParameters format) {
        List<LedgerReports.Balance> balances = reports.trialBalance(callers.current(), Parse.date("on", on));
        List<TrialRowJson> rows = balances.stream().map(TrialRowJson::of).toList();
        return format.among(Format.JSON, Format.CSV) == Format.CSV
                ? Format.CSV.download(
                        format.names().of("trial-balance"), out -> lists.write(TrialRowJson.class, rows.stream(), out))
                : Format.json(new TrialBalanceJson(
                        Decimal.of(Money.sum(balances, LedgerReports.Balance::debit)),
                        Decimal.of(Money.sum(balances, LedgerReports.Balance::credit)),
                        rows));
    }

    @GET
    @Path("/ageing")
    @Operation(operationId = "getAgeing", summary = "List what each party owes and is owed at the end of a day, by age")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = AgeingPage.class)))
    public Response ageing(@RestQuery @Nullable String on, @BeanParam ListParameters list) {
        return lists.of(
                "ageing",
                AgeingJson.class,
                list,
                reports.ageing(callers.current(), Parse.date("on", on)),
                AgeingJson::of);
    }

    @GET
    @Path("/journal")
    @Operation(operationId = "getJournal", summary = "List the journal, with a line for each debit and credit")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = LegJson.LegPage.class)))
    public Response journal(
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String party,
            @RestQuery @Keywords(AccountKind.class) @Nullable String account,
            @RestQuery @Keywords(EntryKind.class) @Nullable String kind,
            @RestQuery @Keywords(Cause.Source.class) @Nullable String cause,
            @RestQuery @Nullable String causeId,
            @BeanParam ListParameters list) {
        Caller caller = callers.current();
        LegFilter filter = new LegFilter(
                Parse.date("from", from),
                Parse.date("to", to),
                Parse.party(party),
                Parse.choice("account", account, AccountKind.class),
                Parse.choice("kind", kind, EntryKind.class),
                cause == null && causeId == null
                        ? null
                        : new Cause(
                                Parse.required("cause", Parse.choice("cause", cause, Cause.Source.class)),
                                Parse.required("causeId", Parse.number("causeId", causeId))));
        return lists.of("journal", LegJson.class, list, paging -> reports.journal(caller, filter, paging), LegJson::of);
    }

    @GET
    @Path("/funds")
    @Operation(
            operationId = "getFunds",
            summary = "Read the ISO's own accounts, the Board's levels, and the GMC written off")
    public FundsJson funds() {
        LedgerReports.Funds funds = reports.funds(callers.current());
        return new FundsJson(
                funds.balances().entrySet().stream()
                        .map(fund -> new FundJson(
                                Keyword.of(fund.getKey()),
                                fund.getKey().title(),
                                Decimal.of(fund.getValue()),
                                Decimal.orNull(funds.levels().get(fund.getKey()))))
                        .toList(),
                Decimal.orNull(funds.distributable()),
                funds.gmcWrittenOff().entrySet().stream()
                        .map(year -> new WrittenOffJson(year.getKey(), Decimal.of(year.getValue())))
                        .toList());
    }
}

package org.gridsettle.rest.bank;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.reconciliation.AccountReconciliation;
import org.gridsettle.domain.reconciliation.OpenItem;
import org.gridsettle.domain.reconciliation.ReconciledDay;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/reconciliation")
@Tag(name = "Bank files")
public class ReconciliationResource {
    /** {@code amount} is the bank's cash less the ledger's, from its day on. */
    @RegisterForReflection
    public record OpenItemJson(
            String account,
            LocalDate day,
            @Keywords(OpenItem.Kind.class) String kind,
            Decimal amount,
            @Nullable Long bankEntry,
            @Nullable Long bankFile,
            String explanation) {
        static OpenItemJson of(OpenItem item) {
            return new OpenItemJson(
                    item.account(),
                    item.day(),
                    Keyword.of(item.kind()),
                    Decimal.of(item.amount()),
                    item.entry(),
                    item.file(),
                    item.explanation());
        }
    }

    /** Describes {@code PageJson<OpenItemJson>}, which an annotation cannot name. */
    public record OpenItemPage(List<OpenItemJson> items, int offset, int limit, long total) {}

    /** The bank's balances are absent until a statement closes the day. {@code newItems} are the open items that arose on it. */
    @RegisterForReflection
    public record ReconciledDayJson(
            String account,
            LocalDate day,
            @Keywords(ReconciledDay.Status.class) String status,
            @Nullable Decimal opening,
            boolean openingDerived,
            @Nullable Decimal closing,
            boolean closingDerived,
            Decimal ledgerCash,
            @Nullable Decimal difference,
            Decimal inSuspense,
            List<OpenItemJson> newItems) {
        static Stream<ReconciledDayJson> of(AccountReconciliation account) {
            Map<LocalDate, List<OpenItemJson>> items =
                    account.items().stream().map(OpenItemJson::of).collect(Collectors.groupingBy(OpenItemJson::day));
            return account.days().stream()
                    .map(day -> new ReconciledDayJson(
                            day.account(),
                            day.day(),
                            Keyword.of(day.status()),
                            decimal(day.opening()),
                            day.openingDerived(),
                            decimal(day.closing()),
                            day.closingDerived(),
                            Decimal.of(day.ledgerCash()),
                            decimal(day.difference()),
                            Decimal.of(day.inSuspense()),
                            items.getOrDefault(day.day(), List.of())));
        }

        private static @Nullable Decimal decimal(@Nullable Money money) {
            return money == null ? null : Decimal.of(money);
        }
    }

    /** Describes {@code PageJson<ReconciledDayJson>}, which an annotation cannot name. */
    public record ReconciledDayPage(List<ReconciledDayJson> items, int offset, int limit, long total) {}

    private final BankReconciliations reconciliations;
    private final Lists lists;
    private final Callers callers;

    ReconciliationResource(BankReconciliations reconciliations, Lists lists, Callers callers) {
        this.reconciliations = reconciliations;
        this.lists = lists;
        this.callers = callers;
    }

    @GET
    @Operation(
            operationId = "listReconciledDays",
            summary = "Compare the ledger's cash with the bank's balance, for each account and day")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = ReconciledDayPage.class)))
    public Response days(
            @RestQuery @Nullable String account,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @BeanParam ListParameters list) {
        List<AccountReconciliation> accounts = reconciliations.of(callers.current(), account);
        LocalDate first = Parse.date("from", from);
        LocalDate last = Parse.date("to", to);
        List<ReconciledDayJson> days = accounts.stream()
                .flatMap(ReconciledDayJson::of)
                .filter(day -> (first == null || !day.day().isBefore(first))
                        && (last == null || !day.day().isAfter(last)))
                .toList();
        return lists.of("reconciliation", ReconciledDayJson.class, list, days, Function.identity());
    }

    @GET
    @Path("/items")
    @Operation(
            operationId = "listOpenItems",
            summary = "List each item that makes the ledger's cash differ from the bank's")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = OpenItemPage.class)))
    public Response items(@RestQuery @Nullable String account, @BeanParam ListParameters list) {
        List<OpenItem> items = reconciliations.of(callers.current(), account).stream()
                .flatMap(each -> each.items().stream())
                .toList();
        return lists.of("open-items", OpenItemJson.class, list, items, OpenItemJson::of);
    }
}

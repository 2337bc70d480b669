package org.gridsettle.rest.export;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.export.JournalExport;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/ledger")
@Tag(name = "Ledger")
public class GeneralLedgerResource {
    /** One of the ledger's accounts, with its number in the operator's general ledger if it has one. */
    @RegisterForReflection
    public record AccountNumberJson(
            @Keywords(AccountKind.class) String account,
            String title,
            @Nullable String number) {}

    @RegisterForReflection
    public record ChartJson(List<AccountNumberJson> accounts) {}

    @RegisterForReflection
    public record NumberingJson(
            @Schema(required = true, description = "By account, such as receivable. An empty number clears it.")
            @Nullable
            Map<String, @Nullable String> numbers,

            @Nullable String reason) {}

    private final JournalExport export;
    private final ExportFiles files;
    private final Callers callers;

    GeneralLedgerResource(JournalExport export, ExportFiles files, Callers callers) {
        this.export = export;
        this.files = files;
        this.callers = callers;
    }

    @GET
    @Path("/account-numbers")
    @Operation(
            operationId = "getAccountNumbers",
            summary = "Read each account's number in the operator's general ledger")
    public ChartJson numbers() {
        Map<AccountKind, String> numbers = export.chart().numbers(callers.current());
        return new ChartJson(Stream.of(AccountKind.values())
                .map(account -> new AccountNumberJson(Keyword.of(account), account.title(), numbers.get(account)))
                .toList());
    }

    @PUT
    @Path("/account-numbers")
    @Consumes(Format.JSON_TYPE)
    @Operation(operationId = "setAccountNumbers", summary = "Give some accounts their numbers in the general ledger")
    public ChartJson change(@Nullable NumberingJson body) {
        NumberingJson given = Parse.required("body", body);
        Map<AccountKind, String> numbers = new EnumMap<>(AccountKind.class);
        Parse.required("numbers", given.numbers()).forEach((name, number) -> {
            AccountKind account = Parse.required("account", Parse.choice("account", name, AccountKind.class));
            if (numbers.put(account, Parse.required("number of each account, or \"\" to clear it", number)) != null) {
                throw Declined.malformed("Give the account " + Keyword.of(account) + " once.");
            }
        });
        export.chart().change(callers.current(), numbers, given.reason());
        return numbers();
    }

    @GET
    @Path("/export")
    @Operation(
            operationId = "exportJournal",
            summary = "Download the journal of some past days for a general ledger: by default last month's")
    @APIResponse(
            responseCode = "200",
            content = {@Content(mediaType = Format.CSV_TYPE), @Content(mediaType = Format.XLSX_TYPE)})
    public Response journal(
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Parameter(description = "true gives one journal, with each account's net movement") @Nullable
                    String summary,
            @BeanParam FormatParameters format) {
        return files.journal(
                callers.current(),
                export.period(Parse.date("from", from), Parse.date("to", to)),
                Parse.flag("summary", summary),
                format.among(Format.CSV, Format.XLSX));
    }
}

package org.gridsettle.rest.statement;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.statement.StatementDocuments;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.DownloadNames;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.FormatParameters;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.PageParameters;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.access.Tagged;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Statements")
public class StatementResource {
    private final Statements statements;
    private final StatementDocuments documents;
    private final Callers callers;

    StatementResource(Statements statements, StatementDocuments documents, Callers callers) {
        this.statements = statements;
        this.documents = documents;
        this.callers = callers;
    }

    @GET
    @Path("/statements")
    @Tagged
    @Operation(operationId = "listStatements", summary = "List every version of the published statements")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = StatementJson.StatementPage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String month,
            @RestQuery @Nullable String tradeDate,
            @RestQuery @Keywords(Stage.class) @Nullable String stage,
            @BeanParam PageParameters page,
            @BeanParam FormatParameters format) {
        Caller caller = callers.current();
        Function<Paging, Page<Statement>> pages = paging -> statements.list(
                caller,
                Parse.party(party),
                Parse.month(month),
                Parse.tradeDate(tradeDate),
                Parse.choice("stage", stage, Stage.class),
                paging);
        return format.list("statements", page, pages, statement -> StatementJson.of(statement, null), documents::list);
    }

    @GET
    @Path("/statements/{party}/{tradeDate}")
    @Tagged
    @Operation(
            operationId = "getStatement",
            summary = "Read a party's statement for a trading day, with its lines: a version, or else the newest")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = StatementJson.class)),
                @Content(mediaType = Format.CSV_TYPE),
                @Content(mediaType = Format.XLSX_TYPE),
                @Content(mediaType = Format.PDF_TYPE)
            })
    public Response get(
            @RestPath String party,
            @RestPath String tradeDate,
            @RestQuery @Nullable String version,
            @BeanParam FormatParameters format) {
        Statements.Detail found = statements.find(
                callers.current(),
                requireNonNull(Parse.party(party)),
                requireNonNull(Parse.tradeDate(tradeDate)),
                Parse.number("version", version));
        String stem = DownloadNames.of(found.statement());
        Format wanted = format.among(Format.JSON, Format.CSV, Format.XLSX, Format.PDF);
        return switch (wanted) {
            case JSON -> Format.json(StatementJson.of(found.statement(), found.lines()));
            case CSV, XLSX ->
                wanted.document(stem, out -> documents.asTable(wanted.table(), found.statement(), found.lines(), out));
            default -> Format.PDF.document(stem, out -> documents.asPdf(found.statement(), found.lines(), out));
        };
    }

    @GET
    @Path("/lines")
    @Tagged
    @Operation(operationId = "listLines", summary = "List the published lines of a month or a trading day")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = LineJson.LinePage.class)))
    public Response lines(
            @RestQuery @Nullable String month,
            @BeanParam LineParameters filter,
            @BeanParam PageParameters page,
            @BeanParam FormatParameters format) {
        return LineJson.respond(
                "lines",
                statements.lines(
                        callers.current(), filter.party(), Parse.month(month), filter.tradeDate(), filter.chargeType()),
                page,
                format,
                documents);
    }
}

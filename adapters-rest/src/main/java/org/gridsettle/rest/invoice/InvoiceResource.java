package org.gridsettle.rest.invoice;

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
import org.gridsettle.application.invoice.InvoiceDocuments;
import org.gridsettle.application.ledger.InvoiceBalances;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.statement.Stage;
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

@Path("/api/v1/invoices")
@Tag(name = "Invoices")
public class InvoiceResource {
    private final InvoiceBalances invoices;
    private final InvoiceDocuments documents;
    private final Callers callers;

    InvoiceResource(InvoiceBalances invoices, InvoiceDocuments documents, Callers callers) {
        this.invoices = invoices;
        this.documents = documents;
        this.callers = callers;
    }

    @GET
    @Tagged
    @Operation(operationId = "listInvoices", summary = "List invoices, by number")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = Format.JSON_TYPE,
                            schema = @Schema(implementation = InvoiceJson.InvoicePage.class)))
    public Response list(
            @RestQuery @Nullable String party,
            @RestQuery @Nullable String month,
            @RestQuery @Keywords(InvoiceKind.class) @Nullable String kind,
            @RestQuery @Keywords(Stage.class) @Nullable String stage,
            @BeanParam PageParameters page,
            @BeanParam FormatParameters format) {
        Caller caller = callers.current();
        Function<Paging, Page<InvoiceBalance>> pages = paging -> invoices.list(
                caller,
                Parse.party(party),
                Parse.month(month),
                Parse.choice("kind", kind, InvoiceKind.class),
                Parse.choice("stage", stage, Stage.class),
                paging);
        return format.list("invoices", page, pages, InvoiceJson::heading, documents::listWithBalances);
    }

    @GET
    @Path("/{number}")
    @Tagged
    @Operation(operationId = "getInvoice", summary = "Read an invoice, with its items")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = InvoiceJson.class)),
                @Content(mediaType = Format.CSV_TYPE),
                @Content(mediaType = Format.XLSX_TYPE),
                @Content(mediaType = Format.PDF_TYPE)
            })
    public Response get(@RestPath String number, @BeanParam FormatParameters format) {
        InvoiceBalance balance = invoices.find(callers.current(), number);
        Invoice invoice = balance.invoice();
        String stem = DownloadNames.of(invoice);
        Format wanted = format.among(Format.JSON, Format.CSV, Format.XLSX, Format.PDF);
        return switch (wanted) {
            case JSON -> Format.json(InvoiceJson.whole(balance));
            case CSV, XLSX -> wanted.document(stem, out -> documents.itemsWithBalance(wanted.table(), balance, out));
            default -> Format.PDF.document(stem, out -> documents.asPdf(invoice, out));
        };
    }
}

package org.gridsettle.rest.bank;

import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.bank.BankImport;
import org.gridsettle.application.bank.BankImports;
import org.gridsettle.domain.bank.BankEntry;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Callers;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.access.ListParameters;
import org.gridsettle.rest.access.Lists;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.input.Uploads;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin")
@Tag(name = "Bank files")
public class BankResource {

    /** The counts are as they were when it was imported. */
    @RegisterForReflection
    public record BankFileJson(
            long id,
            String name,
            long bytes,
            String sha256,
            String format,
            String importedBy,
            Instant importedAt,
            int posted,
            int repeated,
            int unmatched,
            int pending,
            List<String> remarks) {
        static BankFileJson of(BankImport taken) {
            return new BankFileJson(
                    taken.id(),
                    taken.file().name(),
                    taken.file().bytes(),
                    taken.file().sha256(),
                    taken.format(),
                    taken.by().name(),
                    taken.at(),
                    taken.posted(),
                    taken.repeated(),
                    taken.unmatched(),
                    taken.pending(),
                    taken.remarks());
        }
    }

    /** Describes {@code PageJson<BankFileJson>}, which an annotation cannot name. */
    public record BankFilePage(List<BankFileJson> items, int offset, int limit, long total) {}

    /** A debit's amount is negative. {@code unmatched} is how much of it is in suspense now, and {@code remark} says why it went there. */
    @RegisterForReflection
    public record BankEntryJson(
            long id,
            String account,
            @Keywords(BankFile.Channel.class) String source,
            LocalDate booked,
            LocalDate valueDate,
            Decimal amount,
            @Keywords(Transaction.Nature.class) String nature,
            String bankReferences,
            String counterparty,
            String text,
            Decimal unmatched,
            @Nullable String remark) {
        static BankEntryJson of(BankImports.Standing standing) {
            BankEntry entry = standing.entry();
            Transaction transaction = entry.transaction();
            return new BankEntryJson(
                    entry.id(),
                    entry.account(),
                    Keyword.of(entry.channel()),
                    transaction.booked(),
                    transaction.valueDate(),
                    Decimal.of(transaction.money()),
                    Keyword.of(transaction.nature()),
                    String.join(" ", transaction.bankReferences()),
                    transaction.counterparty(),
                    transaction.remittance(),
                    Decimal.of(standing.unmatched()),
                    entry.remark().isEmpty() ? null : entry.remark());
        }
    }

    /** Describes {@code PageJson<BankEntryJson>}, which an annotation cannot name. */
    public record BankEntryPage(List<BankEntryJson> items, int offset, int limit, long total) {}

    private final BankImports imports;
    private final Lists lists;
    private final Callers callers;

    BankResource(BankImports imports, Lists lists, Callers callers) {
        this.imports = imports;
        this.lists = lists;
        this.callers = callers;
    }

    /** The role is checked here too, so that nobody else's file is ever written to disk. */
    @POST
    @Path("/bank-files")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("clerk")
    @Operation(operationId = "importBankFile", summary = "Import a BAI2, camt.053 or camt.054 file")
    @APIResponse(
            responseCode = "201",
            description = "Imported. A file that has been imported before answers 200, with that import.",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = BankFileJson.class)))
    public Response submit(
            @RestForm(FileUpload.ALL) List<FileUpload> files, @RestHeader("Idempotency-Key") @Nullable String key) {
        BankImports.Imported imported = imports.submit(callers.current(), () -> Uploads.oneOfForm(files), key);
        BankFileJson json = BankFileJson.of(imported.file());
        return imported.isNew() ? Format.created("/admin/bank-files/" + json.id(), json) : Format.json(json);
    }

    @GET
    @Path("/bank-files")
    @Operation(operationId = "listBankFiles", summary = "List the bank files, newest first")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = BankFilePage.class)))
    public Response files(@BeanParam ListParameters list) {
        Caller caller = callers.current();
        return lists.of(
                "bank-files", BankFileJson.class, list, paging -> imports.files(caller, paging), BankFileJson::of);
    }

    @GET
    @Path("/bank-files/{file}")
    @Operation(operationId = "getBankFile", summary = "Read what came of a bank file")
    public BankFileJson file(@RestPath long file) {
        return BankFileJson.of(imports.file(callers.current(), file));
    }

    @GET
    @Path("/bank-files/{file}/content")
    @Operation(operationId = "getBankFileContent", summary = "Download a bank file as it was sent")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response content(@RestPath long file) {
        Caller caller = callers.current();
        return Format.download(
                imports.file(caller, file).file().name(),
                MediaType.APPLICATION_OCTET_STREAM,
                imports.content(caller, file));
    }

    @GET
    @Path("/bank-entries")
    @Operation(
            operationId = "listBankEntries",
            summary = "List the entries on the ISO's bank accounts, or those in suspense")
    @APIResponse(
            responseCode = "200",
            content = @Content(mediaType = Format.JSON_TYPE, schema = @Schema(implementation = BankEntryPage.class)))
    public Response entries(
            @RestQuery @Nullable String file, @RestQuery @Nullable String unmatched, @BeanParam ListParameters list) {
        Caller caller = callers.current();
        Integer number = Parse.number("file", file);
        Long id = number == null ? null : Long.valueOf(number);
        return lists.of(
                "bank-entries",
                BankEntryJson.class,
                list,
                paging -> imports.entries(caller, id, Parse.flag("unmatched", unmatched), paging),
                BankEntryJson::of);
    }
}

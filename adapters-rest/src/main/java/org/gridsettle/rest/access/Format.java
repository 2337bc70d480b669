package org.gridsettle.rest.access;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.function.Consumer;
import org.gridsettle.application.table.TableForm;
import org.gridsettle.domain.market.Keyword;

/** The forms in which a resource can be had. */
public enum Format {
    JSON(Format.JSON_TYPE),
    CSV(Format.CSV_TYPE),
    PDF(Format.PDF_TYPE),
    ICS(Format.ICS_TYPE),
    XLSX(Format.XLSX_TYPE);

    public static final String JSON_TYPE = "application/json";
    public static final String CSV_TYPE = "text/csv";
    public static final String PDF_TYPE = "application/pdf";

    public static final String ICS_TYPE = "text/calendar";

    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public static Response json(Object body) {
        return Response.ok(body, JSON_TYPE).build();
    }

    public static Response created(String address, Object body) {
        return Response.created(URI.create("/api/v1" + address))
                .type(JSON_TYPE)
                .entity(body)
                .build();
    }

    /** For a format that holds a table. */
    public TableForm table() {
        return this == XLSX ? TableForm.XLSX : TableForm.CSV;
    }

    /** A file to save. */
    public Response download(String stem, Consumer<OutputStream> content) {
        return download(fileName(stem), contentType(), content);
    }

    /** A file of one record, which is small enough to be held whole, and so can be {@link Tagged}. */
    public Response document(String stem, Consumer<OutputStream> content) {
        if (this == XLSX) {
            // A workbook holds the time at which it was made, so its tag would never match.
            return download(stem, content);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.accept(bytes);
        return download(fileName(stem), contentType(), bytes.toByteArray());
    }

    public static Response download(String name, String mediaType, Consumer<OutputStream> content) {
        return attachment(name, mediaType, (StreamingOutput) content::accept);
    }

    public static Response download(String name, String mediaType, byte[] content) {
        return attachment(name, mediaType, content);
    }

    private String fileName(String stem) {
        return stem + "." + Keyword.of(this);
    }

    private String contentType() {
        return mediaType.startsWith("text/") ? mediaType + ";charset=UTF-8" : mediaType;
    }

    private static Response attachment(String name, String mediaType, Object body) {
        // The name may hold users' text, which must not reach a header as it is.
        return Response.ok(body, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"")
                .build();
    }

    boolean suits(MediaType accepted) {
        return accepted.isCompatible(MediaType.valueOf(mediaType));
    }
}

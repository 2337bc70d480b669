package org.gridsettle.rest.access;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.table.TableForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The format that the caller wants: by {@code ?format=}, or else by the Accept header, or else JSON. */
public class FormatParameters {
    @RestQuery
    @Parameter(
            description =
                    "json, csv, pdf, xlsx or ics, where the route has it. It overrides the Accept header. Only JSON is paged.")
    @Nullable
    String format;

    @Context
    @Nullable
    HttpHeaders headers;

    @Inject
    @Nullable
    DownloadNames names;

    /** Writes a whole list as a table. */
    public interface Writer<T> {
        void write(TableForm form, Stream<T> all, OutputStream out);
    }

    /** A list: a page of it as JSON, or all of it as CSV or a workbook. */
    public <T> Response list(
            String name, PageParameters page, Function<Paging, Page<T>> pages, Function<T, ?> json, Writer<T> table) {
        Format wanted = among(Format.JSON, Format.CSV, Format.XLSX);
        if (wanted == Format.JSON) {
            return Format.json(PageJson.of(page, pages, json));
        }
        // The first page is fetched here, so that a refusal is not met in the middle of a download.
        Stream<T> all = Page.all(pages);
        return wanted.download(names().of(name), out -> table.write(wanted.table(), all, out));
    }

    public DownloadNames names() {
        return requireNonNull(names);
    }

    public Format among(Format... offered) {
        Format named = Parse.choice("format", format, List.of(offered));
        if (named != null) {
            return named;
        }
        return requireNonNull(headers).getAcceptableMediaTypes().stream()
                .flatMap(accepted -> Arrays.stream(offered).filter(candidate -> candidate.suits(accepted)))
                .findFirst()
                .orElseThrow(NotAcceptableException::new);
    }
}

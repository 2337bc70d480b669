package org.gridsettle.rest.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridsettle.application.input.Receipt;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/** What became of a change to the inputs. Unless it was stored, {@code version} is one that was already there. */
@RegisterForReflection
public record ReceiptJson(
        @Keywords(Receipt.Fate.class) String result,

        @JsonUnwrapped InputVersionJson input,

        @Schema(description = "For a dry run of files: what was taken from where in each") @Nullable
        List<String> howRead) {
    public static final String WHEN =
            "Stored as a new version. A dry run, or a repeat that changes nothing, answers 200 with the same body.";

    public static Response respond(Receipt receipt) {
        ReceiptJson body = new ReceiptJson(
                Keyword.of(receipt.fate()),
                InputVersionJson.of(receipt.version()),
                receipt.howRead().isEmpty() ? null : receipt.howRead());
        if (receipt.fate() != Receipt.Fate.STORED) {
            return Format.json(body);
        }
        return Format.created(
                receipt.version().party() == null
                        ? "/admin/imports/" + receipt.version().number()
                        : "/meter-data",
                body);
    }
}

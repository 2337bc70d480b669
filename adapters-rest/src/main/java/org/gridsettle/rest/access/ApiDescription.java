package org.gridsettle.rest.access;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Adds to the OpenAPI document what is true of every route: it needs a token, and its errors are problem documents. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        operation.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("keycloak")));
        operation
                .getResponses()
                .setDefaultValue(OASFactory.createAPIResponse()
                        .description("An RFC 9457 problem document")
                        .content(OASFactory.createContent()
                                .addMediaType(
                                        Problem.MEDIA_TYPE,
                                        OASFactory.createMediaType()
                                                .schema(OASFactory.createSchema()
                                                        .ref("#/components/schemas/Problem")))));
        // Quarkus adds some errors with no content, which would hide the default.
        Stream.of("400", "401", "403").forEach(operation.getResponses()::removeAPIResponse);
        offerCsv(operation);
        // OpenAPI demands a description of each response.
        operation.getResponses().getAPIResponses().values().stream()
                .filter(response -> response.getDescription() == null)
                .forEach(response -> response.setDescription("Done"));
        return operation;
    }

    /** Every route that takes a format has CSV. */
    private static void offerCsv(Operation operation) {
        if (operation.getParameters() != null
                && operation.getParameters().stream().anyMatch(parameter -> "format".equals(parameter.getName()))) {
            operation
                    .getResponses()
                    .getAPIResponse("200")
                    .getContent()
                    .addMediaType(Format.CSV_TYPE, OASFactory.createMediaType());
        }
    }

    /** A form's parts may have any name, which the scanner gives as "*". A client needs a real one. */
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getProperties() != null && schema.getProperties().containsKey("*")) {
            schema.addProperty("file", schema.getProperties().get("*")).removeProperty("*");
        }
        return schema;
    }
}

package org.gridsettle.rest.description;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.gridsettle.rest.access.Format;
import org.gridsettle.rest.access.Problem;
import org.gridsettle.rest.access.Tagged;
import org.jboss.jandex.IndexView;

/** Adds to the OpenAPI document what the scanner cannot see: that every route needs a token, its problem documents, and its types. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private final RestClasses classes;

    public ApiDescription(IndexView index) {
        classes = new RestClasses(index);
    }

    /** It is called last, after each operation and schema. */
    @Override
    public void filterOpenAPI(OpenAPI document) {
        Components components = document.getComponents();
        List<Operation> operations = document.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .toList();
        KeywordSchemas keywords = new KeywordSchemas(components);
        new RecordSchemas(components, classes, keywords).complete(operations);
        for (Operation operation : operations) {
            classes.methodOf(operation.getOperationId()).ifPresent(method -> {
                keywords.describeParameters(operation, method);
                if (method.isAnnotationPresent(Tagged.class)) {
                    describeEntityTag(operation);
                }
            });
        }
        new TermsSchemas(components, keywords).addTo(operations);
        ApiExamples.addTo(operations);
    }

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
        describeRepeat(operation.getResponses());
        describeFiles(operation.getResponses());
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

    /** Some routes answer 200, and not 201, when they store nothing, and say so in their description. */
    private static void describeRepeat(APIResponses responses) {
        APIResponse created = responses.getAPIResponse("201");
        if (created != null && String.valueOf(created.getDescription()).contains("answers 200")) {
            responses.addAPIResponse(
                    "200",
                    OASFactory.createAPIResponse()
                            .description("Nothing was stored.")
                            .content(created.getContent()));
        }
    }

    /** Without a schema, a generated client would throw a download away. */
    private static void describeFiles(APIResponses responses) {
        responses.getAPIResponses().values().stream()
                .flatMap(response -> Stream.ofNullable(response.getContent()))
                .flatMap(content -> content.getMediaTypes().values().stream())
                .filter(type -> type.getSchema() == null)
                .forEach(type -> type.setSchema(Schemas.string().format("binary")));
    }

    private static void describeEntityTag(Operation operation) {
        Header tag = OASFactory.createHeader()
                .description("Names this answer. A workbook, and a list that is not JSON, have none.")
                .schema(Schemas.string());
        operation.addParameter(OASFactory.createParameter()
                .name(HttpHeaders.IF_NONE_MATCH)
                .in(Parameter.In.HEADER)
                .description("The ETag of an answer that the caller has kept")
                .schema(Schemas.string()));
        operation.getResponses().getAPIResponse("200").addHeader(HttpHeaders.ETAG, tag);
        operation
                .getResponses()
                .addAPIResponse(
                        "304",
                        OASFactory.createAPIResponse()
                                .description("The answer is still the one that If-None-Match names.")
                                .addHeader(HttpHeaders.ETAG, tag));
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

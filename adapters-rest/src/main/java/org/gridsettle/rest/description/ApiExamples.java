package org.gridsettle.rest.description;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.gridsettle.rest.access.Format;

/** Shows each example of {@code examples.json} wherever a request or an answer has the schema that it is filed under. */
final class ApiExamples {
    private ApiExamples() {}

    static void addTo(List<Operation> operations) {
        Map<String, Map<String, Object>> examples = read();
        operations.stream()
                .flatMap(ApiExamples::jsonOf)
                .forEach(body -> Schemas.nameIn(body.getSchema())
                        .map(examples::get)
                        .ifPresent(named -> named.forEach((name, value) ->
                                body.addExample(name, OASFactory.createExample().value(value)))));
    }

    private static Stream<MediaType> jsonOf(Operation operation) {
        return Stream.concat(
                Schemas.jsonBodyOf(operation).stream(),
                operation.getResponses().getAPIResponses().values().stream()
                        .flatMap(response -> Stream.ofNullable(response.getContent()))
                        .flatMap(content -> Stream.ofNullable(content.getMediaType(Format.JSON_TYPE))));
    }

    private static Map<String, Map<String, Object>> read() {
        try (InputStream file = ApiExamples.class.getResourceAsStream("examples.json")) {
            return new ObjectMapper().readValue(file, new TypeReference<>() {});
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

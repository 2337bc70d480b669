package org.gridsettle.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridsettle.bootstrap.fixture.Disk;
import org.gridsettle.bootstrap.fixture.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against a release's API document still works against today's. */
class CompatibilityTest {
    private JsonNode released = read(Project.RELEASES.resolve("7fd8913/openapi.json"));
    private final JsonNode current = read(Project.ROOT.resolve("docs/openapi.json"));

    private static JsonNode read(Path file) {
        return Disk.io(() -> new ObjectMapper().readTree(file.toFile()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "7fd8913"})
    void nothingThatAClientReliesOnHasChanged(String release) {
        released = read(Project.RELEASES.resolve(release + "/openapi.json"));

        assertThat(breaks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths                                                       | /api/v1/me |              | is gone
            /components/schemas/InvoiceJson/properties                   | total      |              | total is gone
            /components/schemas/InvoiceJson/properties/number            | type       | "integer"    | is no longer
            /components/schemas/CloseRequest                             | required   | ["month","x"] | newly needs x
            /paths/~1api~1v1~1invoices/get                               | parameters | []           | month is gone
            /paths/~1api~1v1~1invoices/get/parameters/0                  | required   | true         | is newly needed
            /paths/~1api~1v1~1invoices/get/responses/200/content         | text/csv   |              | text/csv is gone
            /components/schemas/RunStatus                                | enum       | ["rejected"] | may now be rejected
            """)
    void aBreakIsNoticed(String place, String field, String value, String said) throws IOException {
        ObjectNode node = (ObjectNode) current.at(place);
        if (value == null) {
            node.remove(field);
        } else {
            node.set(field, new ObjectMapper().readTree(value));
        }

        assertThat(breaks()).anyMatch(each -> each.contains(said));
    }

    private List<String> breaks() {
        List<String> breaks = new ArrayList<>();
        each(
                "",
                released.path("paths"),
                current.path("paths"),
                breaks,
                (path, was, is) -> each(path, was, is, breaks, (route, old, now) -> {
                    parameters(route, old.path("parameters"), now.path("parameters"), breaks);
                    content(route + " body", old.path("requestBody"), now.path("requestBody"), true, breaks);
                    each(
                            route,
                            old.path("responses"),
                            now.path("responses"),
                            breaks,
                            (status, before, after) -> content(status, before, after, false, breaks));
                    if (now.path("requestBody").path("required").asBoolean()
                            && !old.path("requestBody").path("required").asBoolean()) {
                        breaks.add(route + " newly needs a body");
                    }
                }));
        return breaks;
    }

    private interface Comparison {
        void of(String place, JsonNode was, JsonNode is);
    }

    private static void each(String place, JsonNode was, JsonNode is, List<String> breaks, Comparison comparison) {
        for (Map.Entry<String, JsonNode> part : was.properties()) {
            if (is.has(part.getKey())) {
                comparison.of(place + " " + part.getKey(), part.getValue(), is.get(part.getKey()));
            } else {
                breaks.add(place + " " + part.getKey() + " is gone");
            }
        }
    }

    private void parameters(String route, JsonNode was, JsonNode is, List<String> breaks) {
        UnaryOperator<JsonNode> byName = list -> {
            ObjectNode named = new ObjectMapper().createObjectNode();
            list.forEach(parameter -> named.set(
                    parameter.path("in").asText() + " " + parameter.path("name").asText(), parameter));
            return named;
        };
        JsonNode before = byName.apply(was);
        each(
                route,
                before,
                byName.apply(is),
                breaks,
                (place, old, now) ->
                        schema(place, old.path("schema"), now.path("schema"), true, new HashSet<>(), breaks));
        byName.apply(is).properties().stream()
                .filter(now -> now.getValue().path("required").asBoolean()
                        && !before.path(now.getKey()).path("required").asBoolean())
                .forEach(now -> breaks.add(route + " " + now.getKey() + " is newly needed"));
    }

    private void content(String place, JsonNode was, JsonNode is, boolean sent, List<String> breaks) {
        each(
                place,
                was.path("content"),
                is.path("content"),
                breaks,
                (type, old, now) ->
                        schema(type, old.path("schema"), now.path("schema"), sent, new HashSet<>(), breaks));
    }

    /** What a client sends may be asked for less strictly, and what it gets may be promised more firmly. */
    private void schema(String place, JsonNode old, JsonNode now, boolean sent, Set<String> seen, List<String> breaks) {
        if (old.isMissingNode() || (old.has("$ref") && !seen.add(old.get("$ref").asText()))) {
            return;
        }
        JsonNode was = old.has("$ref") ? released.at(old.get("$ref").asText().substring(1)) : old;
        JsonNode is = now.has("$ref") ? current.at(now.get("$ref").asText().substring(1)) : now;
        Stream.of("type", "format", "pattern")
                .filter(facet -> !was.path(facet).equals(is.path(facet)))
                .forEach(facet -> breaks.add(place + " is no longer of the " + facet + " " + was.path(facet)));
        missing(sent ? is.path("required") : was.path("required"), sent ? was.path("required") : is.path("required"))
                .forEach(name -> breaks.add(place + (sent ? " newly needs " : " may now lack ") + name));
        missing(was.path("enum"), is.path("enum"))
                .filter(unused -> is.has("enum"))
                .forEach(value -> breaks.add(place + " has lost the value " + value));
        missing(is.path("enum"), was.path("enum"))
                .filter(unused -> !sent && was.has("enum"))
                .forEach(value -> breaks.add(place + " may now be " + value));
        each(
                place,
                was.path("properties"),
                is.path("properties"),
                breaks,
                (field, before, after) -> schema(field, before, after, sent, seen, breaks));
        Stream.of("items", "additionalProperties")
                .forEach(part -> schema(place, was.path(part), is.path(part), sent, seen, breaks));
    }

    private static Stream<String> missing(JsonNode these, JsonNode from) {
        return these.valueStream()
                .filter(each -> from.valueStream().noneMatch(each::equals))
                .map(JsonNode::asText);
    }
}

package org.gridsettle.rest.description;

import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.gridsettle.rest.access.Format;
import org.jspecify.annotations.Nullable;

/** Short ways to write a schema, and to refer to one. */
final class Schemas {
    private static final String COMPONENTS = "#/components/schemas/";

    private Schemas() {}

    static Schema string() {
        return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
    }

    static Schema object() {
        return OASFactory.createSchema().addType(Schema.SchemaType.OBJECT);
    }

    static Schema oneOf(List<String> values) {
        return string().enumeration(List.<Object>copyOf(values));
    }

    static Schema reference(String name) {
        return OASFactory.createSchema().ref(addressOf(name));
    }

    static String addressOf(String name) {
        return COMPONENTS + name;
    }

    /** Empty unless the schema refers to a named one. */
    static Optional<String> nameIn(@Nullable Schema schema) {
        return Optional.ofNullable(schema).map(Schema::getRef).map(ref -> ref.substring(ref.lastIndexOf('/') + 1));
    }

    /** Empty unless the operation takes JSON. */
    static Optional<MediaType> jsonBodyOf(Operation operation) {
        return Optional.ofNullable(operation.getRequestBody())
                .map(body -> body.getContent().getMediaType(Format.JSON_TYPE));
    }
}

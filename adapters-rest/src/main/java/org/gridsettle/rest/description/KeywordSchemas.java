package org.gridsettle.rest.description;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Keywords;

/** Turns each enum that {@link Keywords} names into a schema, such as {@code RunStatus} for {@code Run.Status}. */
record KeywordSchemas(Components components) {
    /** The schema is that of a string, or of a list of them. */
    void describe(Schema schema, Keywords set) {
        Schema text = Objects.requireNonNullElse(schema.getItems(), schema);
        if (set.growing()) {
            text.addExtension("x-extensible-enum", keywordsOf(set.value()));
        } else {
            text.setType(null);
            text.setRef(Schemas.addressOf(add(set.value())));
        }
    }

    void describeParameters(Operation operation, Method method) {
        for (Parameter declared : method.getParameters()) {
            Keywords set = declared.getAnnotation(Keywords.class);
            if (set != null) {
                operation.getParameters().stream()
                        .filter(parameter -> parameter.getName().equals(declared.getName()))
                        .forEach(parameter -> describe(parameter.getSchema(), set));
            }
        }
    }

    /** Returns the schema's name. */
    String add(Class<? extends Enum<?>> type) {
        Class<?> outer = type.getEnclosingClass();
        String name = (outer == null ? "" : outer.getSimpleName()) + type.getSimpleName();
        components.addSchema(name, Schemas.oneOf(keywordsOf(type)));
        return name;
    }

    private static List<String> keywordsOf(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Keyword::of).toList();
    }
}

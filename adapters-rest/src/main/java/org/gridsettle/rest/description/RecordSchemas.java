package org.gridsettle.rest.description;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.gridsettle.rest.access.Keywords;
import org.jspecify.annotations.Nullable;

/** Gives each schema what its record says: a field of an answer is always there unless it is {@link Nullable}. */
record RecordSchemas(Components components, RestClasses classes, KeywordSchemas keywords) {
    void complete(List<Operation> operations) {
        Set<String> sent = new HashSet<>();
        operations.forEach(
                operation -> Schemas.jsonBodyOf(operation).ifPresent(body -> collectNames(body.getSchema(), sent)));
        new TreeMap<>(components.getSchemas()).forEach((name, schema) -> {
            if (schema.getProperties() != null) {
                complete(name, schema, !sent.contains(name));
            }
        });
    }

    /** A request's record says by annotations what it needs, since it must hold a missing field in order to name it. */
    private void complete(String name, Schema schema, boolean isAnswer) {
        List<Field> fields = classes.fieldsOf(name, schema.getProperties().keySet());
        for (Field field : fields) {
            Keywords set = field.getAnnotation(Keywords.class);
            if (set != null) {
                keywords.describe(requireNonNull(schema.getProperties().get(field.getName())), set);
            }
        }
        List<String> always = fields.stream()
                .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .map(Field::getName)
                .sorted()
                .toList();
        if (isAnswer && !always.isEmpty()) {
            schema.setRequired(always);
        }
    }

    private void collectNames(@Nullable Schema schema, Set<String> names) {
        if (schema == null) {
            return;
        }
        Schemas.nameIn(schema)
                .filter(names::add)
                .ifPresent(name -> collectNames(components.getSchemas().get(name), names));
        collectNames(schema.getItems(), names);
        collectNames(schema.getAdditionalPropertiesSchema(), names);
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(property -> collectNames(property, names));
        }
    }
}

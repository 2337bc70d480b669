package org.gridsettle.rest.description;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.jandex.IndexView;

/** Finds the record behind a schema, and the method behind an operation. */
final class RestClasses {
    private final List<Class<?>> records;
    private final Map<String, Method> methods = new HashMap<>();

    RestClasses(IndexView index) {
        List<Class<?>> all = index.getKnownClasses().stream()
                .filter(type -> type.isRecord() || type.hasAnnotation(Operation.class))
                .map(type -> type.name().toString())
                .filter(name -> name.startsWith("org.gridsettle.rest."))
                .sorted()
                .<Class<?>>map(RestClasses::load)
                .toList();
        records = all.stream().filter(Class::isRecord).toList();
        all.stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Operation.class))
                .forEach(method ->
                        methods.put(method.getAnnotation(Operation.class).operationId(), method));
    }

    Optional<Method> methodOf(String operationId) {
        return Optional.ofNullable(methods.get(operationId));
    }

    /** The scanner names a schema for its record, and adds a type argument or a number where two would have one name. */
    List<Field> fieldsOf(String schemaName, Set<String> properties) {
        return records.stream()
                .filter(type -> schemaName.startsWith(type.getSimpleName()))
                .map(type -> jsonFields(type).toList())
                .filter(fields -> fields.stream()
                        .map(Field::getName)
                        .collect(Collectors.toSet())
                        .equals(properties))
                .findFirst()
                .orElse(List.of());
    }

    private static Stream<Field> jsonFields(Class<?> type) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .flatMap(field -> field.isAnnotationPresent(JsonUnwrapped.class)
                        ? jsonFields(field.getType())
                        : Stream.of(field));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, RestClasses.class.getClassLoader());
        } catch (ClassNotFoundException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}

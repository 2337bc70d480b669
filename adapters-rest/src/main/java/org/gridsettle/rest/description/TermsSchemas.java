package org.gridsettle.rest.description;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.order.OrderKind;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;

/**
 * Gives each kind of order, kind of proceeding and step a schema of its own terms, from the {@link Form} that checks them.
 * The released schema stays around them, with {@code terms} as a map of strings.
 */
record TermsSchemas(Components components, KeywordSchemas keywords) {
    private static final String TERMS = "terms";
    private static final String KIND = "kind";
    private static final String STEP = "step";
    private static final String NEW_PROCEEDING = "NewProceedingJson";
    private static final Set<String> OPENINGS = Set.of("openProceeding", "submitProceeding");

    void addTo(List<Operation> operations) {
        Schema order = named("NewOrderJson");
        // Prime rates are proposed by sending their file.
        EnumSet.complementOf(EnumSet.of(OrderKind.PRIME_RATES))
                .forEach(kind -> addChoice(order, KIND, kind, "Order", kind.form(), List.of("reason")));

        Schema step = named("GivenJson");
        Schema opening = Schemas.object().properties(step.getProperties());
        components.addSchema(NEW_PROCEEDING, opening);
        for (Procedure kind : Procedure.values()) {
            addChoice(
                    opening,
                    KIND,
                    kind,
                    "Proceeding",
                    ProceedingForms.of(kind, Move.OPEN),
                    List.of("party", "tables", "text"));
        }
        EnumSet.complementOf(EnumSet.of(Move.OPEN))
                .forEach(move -> addChoice(
                        step,
                        STEP,
                        move,
                        "Step",
                        ProceedingForms.ofLaterStep(move),
                        List.of("party", "tables", "text", "reviewed")));
        operations.stream()
                .filter(operation -> OPENINGS.contains(operation.getOperationId()))
                .forEach(operation ->
                        Schemas.jsonBodyOf(operation).orElseThrow().setSchema(Schemas.reference(NEW_PROCEEDING)));
    }

    /** Adds {@code BankDetailsOrder} and {@code BankDetailsOrderTerms}, say, as one of the choices of a request. */
    private void addChoice(Schema request, String chosenBy, Enum<?> kind, String noun, Form form, List<String> shared) {
        String name = camelCase(kind) + noun;
        Schema choice = Schemas.object()
                .addProperty(chosenBy, Schemas.oneOf(List.of(Keyword.of(kind))))
                .addRequired(chosenBy);
        if (!form.required().isEmpty() || !form.optional().isEmpty()) {
            components.addSchema(name + "Terms", termsOf(kind, form));
            choice.addProperty(TERMS, Schemas.reference(name + "Terms"));
        }
        if (!form.required().isEmpty()) {
            choice.addRequired(TERMS);
        }
        shared.forEach(
                field -> choice.addProperty(field, request.getProperties().get(field)));
        components.addSchema(name, choice);
        if (request.getDiscriminator() == null) {
            request.setDiscriminator(OASFactory.createDiscriminator().propertyName(chosenBy));
        }
        request.addOneOf(Schemas.reference(name))
                .getDiscriminator()
                .addMapping(Keyword.of(kind), Schemas.addressOf(name));
    }

    private Schema termsOf(Enum<?> kind, Form form) {
        Schema terms = Schemas.object()
                .additionalPropertiesSchema(OASFactory.createSchema().booleanSchema(false));
        Stream.concat(form.required().stream(), form.optional().stream())
                .forEach(term -> terms.addProperty(term, TermValues.schemaOf(kind, term, keywords)));
        form.required().forEach(terms::addRequired);
        return terms;
    }

    private Schema named(String name) {
        return requireNonNull(components.getSchemas().get(name), name);
    }

    private static String camelCase(Enum<?> kind) {
        return Stream.of(kind.name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}

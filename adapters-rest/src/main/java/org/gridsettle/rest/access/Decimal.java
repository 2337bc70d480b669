package org.gridsettle.rest.access;

import com.fasterxml.jackson.annotation.JsonValue;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** A number that travels as a string, so that no client reads it as binary floating point by accident. */
@RegisterForReflection
@Schema(
        type = SchemaType.STRING,
        implementation = String.class,
        pattern = "^-?[0-9]+(\\.[0-9]+)?$",
        description = "An exact decimal number")
public record Decimal(@JsonValue String text) {
    public static Decimal of(Money amount) {
        return of(amount.dollars());
    }

    public static Decimal of(BigDecimal number) {
        return new Decimal(number.toPlainString());
    }

    public static @Nullable Decimal orNull(@Nullable Money amount) {
        return amount == null ? null : of(amount);
    }

    public static @Nullable Decimal orNull(@Nullable BigDecimal number) {
        return number == null ? null : of(number);
    }
}

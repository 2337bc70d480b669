package org.gridsettle.rest.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.gridsettle.domain.market.Keyword;

/** Says that a string of the API is the {@link Keyword} of one of an enum's constants. The OpenAPI document lists them. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
public @interface Keywords {
    Class<? extends Enum<?>> value();

    /** For a set that grows with the product. It stays a string, since a new value would break a client that knew all the old. */
    boolean growing() default false;
}

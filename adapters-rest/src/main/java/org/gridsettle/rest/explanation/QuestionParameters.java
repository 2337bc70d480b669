package org.gridsettle.rest.explanation;

import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridsettle.application.explanation.Explanations;
import org.gridsettle.rest.access.Parse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose the lines to explain. With none, all of the day's are. */
public class QuestionParameters {
    @RestQuery
    @Nullable
    String charge;

    @RestQuery
    @Nullable
    String hour;

    @RestQuery
    @Nullable
    String location;

    @RestQuery
    @Parameter(description = "In a monthly line, the trading day whose totals are unfolded down to the readings")
    @Nullable
    String day;

    Explanations.Question of(@Nullable String party, @Nullable String tradeDate) {
        return new Explanations.Question(
                Parse.required("party", Parse.party(party)),
                Parse.required("tradeDate", Parse.tradeDate(tradeDate)),
                Parse.charge(charge),
                Parse.number("hour", hour),
                Parse.name("location", location),
                Parse.date("day", day));
    }
}

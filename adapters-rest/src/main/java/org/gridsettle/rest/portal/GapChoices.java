package org.gridsettle.rest.portal;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gridsettle.application.estimate.Estimating;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.estimate.Finding;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.trading.SeriesKey;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Posted;
import org.jspecify.annotations.Nullable;

/** The gaps that can be estimated, as a list to choose from. */
final class GapChoices {
    static final String FIELD = "gap";

    private static final int MOST_LISTED = 500;

    record Gap(LocalDate tradeDate, SeriesKey series) {}

    private GapChoices() {}

    /** Each one's label, by its value. The subject comes last in a value, since it may hold any character. */
    static Map<String, String> among(List<Finding> findings) {
        Map<String, String> gaps = new LinkedHashMap<>();
        for (Finding finding : findings) {
            SeriesKey series = finding.series();
            if (finding.stopsRun()
                    && series != null
                    && Estimating.ESTIMABLE.contains(series.kind())
                    && gaps.size() < MOST_LISTED) {
                gaps.put(
                        String.join(
                                "|",
                                finding.tradeDate().toString(),
                                Keyword.of(series.kind()),
                                series.detail(),
                                series.subject()),
                        (Cell.of(finding.tradeDate()).text() + ", " + series.subject() + ": "
                                        + Words.inSentence(series.kind()) + " "
                                        + KeywordsInText.reworded(series.detail()))
                                .strip());
            }
        }
        return gaps;
    }

    /** The released form sent the same parts as fields of their own. */
    static Gap chosenIn(Posted form) {
        List<String> fields = List.of("date", "series", "detail", "subject");
        List<String> parts = List.of(Objects.toString(form.get(FIELD), "").split("\\|", fields.size()));
        Function<String, @Nullable String> part =
                name -> parts.size() == fields.size() ? parts.get(fields.indexOf(name)) : form.get(name);
        return new Gap(
                Parse.required("trading day", Parse.tradeDate(part.apply("date"))),
                new SeriesKey(
                        Parse.required("series", Parse.choice("series", part.apply("series"), Estimating.ESTIMABLE)),
                        Parse.required("subject", Parse.name("subject", part.apply("subject"))),
                        Objects.toString(Parse.name("detail", part.apply("detail")), "")));
    }
}

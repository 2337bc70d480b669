package org.gridsettle.rest.portal;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Objects;
import org.gridsettle.application.rate.RateSheets;
import org.gridsettle.application.wording.Words;
import org.gridsettle.domain.explanation.Explanation;
import org.gridsettle.domain.report.Report;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Visit;
import org.gridsettle.rest.page.Working;
import org.jboss.resteasy.reactive.RestPath;

/** The rates in force, and how each was worked out. */
@Path("/")
public class RatePages {
    private final Visit visit;
    private final RateSheets rates;

    RatePages(Visit visit, RateSheets rates) {
        this.visit = visit;
        this.rates = rates;
    }

    @GET
    @Path("/rates")
    public Response rateSheet() {
        LocalDate date = Objects.requireNonNullElse(Parse.date("date", visit.get("date")), visit.today());
        Report report = rates.sheet(visit.caller(), date, null);
        return visit.show(
                visit.screen("Rates")
                        .action("Budgets and filings", Link.to("/proceedings"))
                        .add(Entry.chooser("/rates").field("date", "date", "In force on", date))
                        .linking(
                                "rates",
                                "rate",
                                row -> Link.to("/rates", row.text("rate"))
                                        .with("subject", row.text("subject"))
                                        .with("date", date)),
                visit.names().of("rates"),
                report);
    }

    @GET
    @Path("/rates/{rate}")
    public Response rate(@RestPath String rate) {
        String subject = Objects.toString(Parse.name("subject", visit.get("subject")), "");
        Explanation working = rates.explain(visit.caller(), rate, subject, Parse.date("date", visit.get("date")));
        return visit.show(visit.screen(Words.ofRate(rate) + (subject.isEmpty() ? "" : ", " + subject))
                .saying("In $/MWh")
                .under("Rates", Link.to("/rates"))
                .add(Working.of(working, day -> visit.query().link())));
    }
}

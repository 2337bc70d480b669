package org.gridsettle.application.rate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.gridsettle.application.access.Form;
import org.gridsettle.application.access.Terms;
import org.gridsettle.application.proceeding.Matter;
import org.gridsettle.application.proceeding.Proceeding;
import org.gridsettle.application.proceeding.ProceedingForms;
import org.gridsettle.application.proceeding.Request;
import org.gridsettle.application.table.Row;
import org.gridsettle.domain.market.Party;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.proceeding.Move;
import org.gridsettle.domain.proceeding.Procedure;
import org.gridsettle.domain.rate.FilingHistory;
import org.gridsettle.domain.ratemaking.access.FilingPeriod;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.gridsettle.domain.report.Sheet;

/** The proceeding that accepts a Participating TO's Transmission Revenue Requirement, by any of the three routes (Schedule 3, 8.1 and 9). */
public record Filings(RateRecords records, Procedure route) implements Matter {

    @Override
    public Form form(Move move) {
        return ProceedingForms.of(route, move);
    }

    @Override
    public Opening open(Request request) {
        PartyId pto = route.isPartys()
                ? requireNonNull(request.party())
                : request.terms().party();
        Disallowed.unless(
                records.inputs().outline().hasRole(pto, Party.Role.PTO),
                Obstacle.PARTY_NOT_ELIGIBLE,
                "Only a Participating TO has a revenue requirement.");
        return new Opening(
                request.terms().text("effective"), pto, List.of(FilingSheets.figures(filingOf(pto, request.terms()))));
    }

    @Override
    public List<Sheet> move(Proceeding proceeding, Request request) {
        Terms terms = request.terms();
        if (proceeding.last().move() == Move.REFER_TO_PANEL) {
            Disallowed.unless(
                    ProceedingForms.PANEL_MEMBERS.stream()
                                            .map(member -> terms.text(member).toLowerCase(Locale.ROOT))
                                            .distinct()
                                            .count()
                                    == ProceedingForms.PANEL_MEMBERS.size()
                            && terms.flag("noFinancialStake"),
                    "The Revenue Review Panel is three people, none with a financial stake in any participant (9.2).");
        }
        terms.flag("subjectToRefund");
        return List.of(FilingSheets.figures(filingOf(proceeding)));
    }

    @Override
    public List<Sheet> enact(Proceeding proceeding) {
        TransmissionFiling filing = filingOf(proceeding);
        FilingPeriod period = FilingPeriod.of(
                filing,
                records.filings(),
                records.billed().firstOpenDay(),
                FilingSheets.readPeriods(records.enactedSheets(routes())));
        records.amendFilings(proceeding, history -> period.enter(filing, history));
        return List.of(FilingSheets.PERIOD.write(List.of(period)));
    }

    /** The engine's filings, with what each accepted one would have been in the months that were invoiced before it came. */
    static FilingHistory accepted(RateRecords records, FilingHistory entered) {
        FilingHistory history = entered;
        for (Proceeding proceeding : records.inForce(routes())) {
            FilingPeriod period =
                    FilingSheets.readPeriods(records.sheetsOf(proceeding)).get(0);
            history = period.backdate(filingOf(proceeding), history);
        }
        return history;
    }

    static TransmissionFiling filingOf(Proceeding proceeding) {
        return filingOf(proceeding.owner(), proceeding.terms());
    }

    private static TransmissionFiling filingOf(PartyId pto, Terms terms) {
        Function<String, Money> optional = name -> terms.has(name) ? amount(terms, name) : Money.ZERO;
        return new TransmissionFiling(
                pto,
                terms.date("effective"),
                terms.text(
                        "tacArea",
                        text -> text.length() <= Row.LONGEST_IDENTIFIER,
                        "at most " + Row.LONGEST_IDENTIFIER + " characters"),
                terms.flag("original"),
                amount(terms, "existingHvTrr"),
                terms.mwh("grossLoadMwh"),
                optional.apply("newHvTrr"),
                Money.ZERO,
                optional.apply("standbyRevenue"),
                optional.apply("lvTrr"),
                Money.ZERO,
                optional.apply("costShiftCap"),
                terms.moneyOr("gmcIncrease", Money.ZERO));
    }

    private static Money amount(Terms terms, String name) {
        terms.text(name, unused -> terms.money(name).signum() >= 0, "zero or more");
        return terms.money(name);
    }

    private static Procedure[] routes() {
        return Arrays.stream(Procedure.values()).filter(Procedure::isFiling).toArray(Procedure[]::new);
    }
}

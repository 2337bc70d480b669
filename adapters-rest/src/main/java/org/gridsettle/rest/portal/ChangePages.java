package org.gridsettle.rest.portal;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.explanation.Comparisons;
import org.gridsettle.application.explanation.RuleChange;
import org.gridsettle.application.statement.Statements;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.statement.LineChange;
import org.gridsettle.domain.statement.Statement;
import org.gridsettle.domain.tariff.catalogue.Tariffs;
import org.gridsettle.rest.access.Parse;
import org.gridsettle.rest.page.Cell;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Figures;
import org.gridsettle.rest.page.Link;
import org.gridsettle.rest.page.Listing;
import org.gridsettle.rest.page.Note;
import org.gridsettle.rest.page.Screen;
import org.gridsettle.rest.page.Visit;
import org.gridsettle.rest.page.Waterfall;
import org.jboss.resteasy.reactive.RestPath;

/** Why a bill changed: from month to month, or from one version to the next. */
@Path("/changes")
public class ChangePages {
    private static final int MOST_BARS = 12;

    private final Visit visit;
    private final Statements statements;
    private final Comparisons comparisons;

    ChangePages(Visit visit, Statements statements, Comparisons comparisons) {
        this.visit = visit;
        this.statements = statements;
        this.comparisons = comparisons;
    }

    private record Pair(ChargeType chargeType, Optional<ChargeTotal> before, Optional<ChargeTotal> after) {
        Money change() {
            return after.map(ChargeTotal::amount)
                    .orElse(Money.ZERO)
                    .minus(before.map(ChargeTotal::amount).orElse(Money.ZERO));
        }
    }

    @GET
    public Response months() {
        PartyId party = visit.party();
        YearMonth month = visit.month();
        YearMonth other = Objects.requireNonNullElse(Parse.month(visit.get("with")), month.minusMonths(1));
        Map<ChargeType, ChargeTotal> before = statements.byChargeType(visit.caller(), party, other);
        Map<ChargeType, ChargeTotal> after = statements.byChargeType(visit.caller(), party, month);
        List<Pair> pairs = Tariffs.charges().stream()
                .map(charge -> new Pair(
                        charge, Optional.ofNullable(before.get(charge)), Optional.ofNullable(after.get(charge))))
                .filter(pair -> !pair.change().isZero())
                .toList();
        List<Statement> published = Page.all(
                        paging -> statements.list(visit.caller(), party, month, null, null, paging))
                .toList();
        long days = published.stream().map(Statement::tradeDate).distinct().count();
        Screen screen = visit.screen("Why did the bill change?")
                .saying(party + ": " + Cell.of(month).text() + " against "
                        + Cell.of(other).text() + ", by the newest statements")
                .add(visit.chooser(party)
                        .choice("month", "Month", visit.months(), month)
                        .choice("with", "Against", visit.months(), other))
                .addIf(
                        days < month.lengthOfMonth() || before.isEmpty(),
                        () -> Note.of(
                                Cell.Tone.WAITING,
                                before.isEmpty()
                                        ? Cell.of(other).text()
                                                + " has no statements. Choose another month to compare with."
                                        : "Only " + days + " days of "
                                                + Cell.of(month).text() + " have statements so far."))
                .add(waterfall(
                        visit,
                        Cell.of(other).text(),
                        Money.sum(before.values(), ChargeTotal::amount),
                        Cell.of(month).text(),
                        pairs.stream().collect(Collectors.toMap(Pair::chargeType, Pair::change))))
                .add(drivers(party, month, pairs));
        return visit.show(screen.add(Listing.of(
                        "revisions",
                        "Statements of " + Cell.of(month).text() + " whose net was revised",
                        revisions(published))
                .column(
                        "Trading day",
                        pair -> Cell.of(pair.get(1).tradeDate())
                                .to(Link.to(
                                                "/changes/versions",
                                                party,
                                                pair.get(1).tradeDate())
                                        .with("to", pair.get(1).version())))
                .column("Stage", pair -> PortalLinks.status(pair.get(1).stage()))
                .column(
                        "Change ($)",
                        pair -> visit.change(pair.get(1).net().minus(pair.get(0).net())))
                .orElse("None has been. Choose an earlier month to compare versions.")));
    }

    private Listing<Pair> drivers(PartyId party, YearMonth month, List<Pair> pairs) {
        return Listing.of("drivers", "The quantities and prices that moved", pairs)
                .column(
                        "Charge",
                        pair -> SharedTables.charge(pair.chargeType())
                                .to(PortalLinks.charge(party, month, pair.chargeType())))
                .column(
                        "MWh before",
                        pair -> SharedTables.quantity(
                                pair.before().map(ChargeTotal::quantity).orElse(null)))
                .column(
                        "MWh now",
                        pair -> SharedTables.quantity(
                                pair.after().map(ChargeTotal::quantity).orElse(null)))
                .column(
                        "$/MWh before",
                        pair -> SharedTables.price(
                                pair.before().map(ChargeTotal::price).orElse(null)))
                .column(
                        "$/MWh now",
                        pair -> SharedTables.price(
                                pair.after().map(ChargeTotal::price).orElse(null)))
                .column("Change ($)", pair -> visit.change(pair.change()))
                .orElse("No charge differs between the two months.");
    }

    @GET
    @Path("/versions/{party}/{date}")
    public Response versions(@RestPath String party, @RestPath String date) {
        Comparisons.OfStatements found = comparisons.ofStatements(
                visit.caller(),
                requireNonNull(Parse.party(party)),
                requireNonNull(Parse.tradeDate(date)),
                Parse.number("from", visit.get("from")),
                Parse.number("to", visit.get("to")));
        Statement to = found.to();
        List<Integer> versions = IntStream.rangeClosed(
                        1,
                        statements
                                .heading(visit.caller(), to.party(), to.tradeDate(), null)
                                .version())
                .boxed()
                .toList();
        Screen screen = visit.screen(
                        "What changed for " + Cell.of(to.tradeDate()).text())
                .saying(to.partyName())
                .under(
                        "What changed",
                        Link.to("/changes").with("party", to.party()).with("month", YearMonth.from(to.tradeDate())))
                .action("Open the statement", PortalLinks.statement(to))
                .add(Entry.chooser(visit.query().path())
                        .choice("from", "From version", versions, found.from().version())
                        .choice("to", "To version", versions, to.version()));
        return visit.show(compare(
                visit,
                screen,
                found.comparison(),
                nameOf(found.from()),
                nameOf(to),
                change -> PortalLinks.working(change.line())
                        .with("version", (change.after() == null ? found.from() : to).version())));
    }

    static Screen compare(
            Visit visit,
            Screen screen,
            Comparisons.Comparison comparison,
            String before,
            String after,
            Function<LineChange, Link> working) {
        return screen.add(waterfall(
                        visit,
                        before,
                        comparison.before(),
                        after,
                        comparison.lines().stream()
                                .collect(Collectors.toMap(
                                        change -> change.line().chargeType(), LineChange::difference, Money::plus))))
                .addIf(
                        !comparison.rules().isEmpty(),
                        () -> Note.of(
                                Cell.Tone.WAITING,
                                comparison.rules().stream()
                                        .map(RuleChange::sentence)
                                        .collect(Collectors.joining(" "))))
                .add(InputChangeTable.of(visit, "The inputs that moved", comparison.inputs()))
                .addIf(
                        comparison.othersInputs(),
                        () -> Note.of(
                                Cell.Tone.QUIET,
                                "Other parties' inputs changed too. You may not see them, but they can move your share of pooled charges."))
                .add(Listing.of("lines", "The lines that moved", comparison.lines())
                        .column("Day", change -> change.line().tradeDate())
                        .column(
                                "Period",
                                change -> SharedTables.hour(
                                                visit,
                                                change.line().tradeDate(),
                                                change.line().key())
                                        .to(working.apply(change)))
                        .column(
                                "Charge",
                                change -> Cell.of(change.line().chargeType().title()
                                                + (change.line().location().isEmpty()
                                                        ? ""
                                                        : " at " + change.line().location()))
                                        .noting(change.line().chargeType().code()))
                        .column(
                                "Before ($)",
                                change -> Visit.billed(Optional.ofNullable(change.before())
                                        .map(Line::amount)
                                        .orElse(null)))
                        .column(
                                "After ($)",
                                change -> Visit.billed(Optional.ofNullable(change.after())
                                        .map(Line::amount)
                                        .orElse(null)))
                        .column("Change ($)", change -> visit.change(change.difference()))
                        .orElse("No line differs."));
    }

    /** The largest changes have bars of their own. */
    private static Waterfall waterfall(
            Visit visit, String before, Money total, String after, Map<ChargeType, Money> changes) {
        List<Map.Entry<String, Money>> steps = changes.entrySet().stream()
                .filter(change -> !change.getValue().isZero())
                .sorted(Comparator.<Map.Entry<ChargeType, Money>>comparingLong(
                                change -> -change.getValue().abs().cents())
                        .thenComparing(Map.Entry::getKey, ChargeType.ORDER))
                .map(change -> Map.entry(change.getKey().title(), change.getValue()))
                .toList();
        List<Map.Entry<String, Money>> shown = steps.size() <= MOST_BARS + 1
                ? steps
                : Stream.concat(
                                steps.stream().limit(MOST_BARS),
                                Stream.of(Map.entry(
                                        (steps.size() - MOST_BARS) + " other charges",
                                        Money.sum(steps.subList(MOST_BARS, steps.size()), Map.Entry::getValue))))
                        .toList();
        return Waterfall.of(
                "By charge ($)",
                new Figures.Figure(before, Visit.billed(total), ""),
                shown,
                new Figures.Figure(after, Visit.billed(total.plus(Money.sum(changes.values()))), ""),
                visit::change);
    }

    private static List<List<Statement>> revisions(List<Statement> inOrder) {
        return IntStream.range(1, inOrder.size())
                .mapToObj(at -> inOrder.subList(at - 1, at + 1))
                .filter(pair -> pair.get(0).tradeDate().equals(pair.get(1).tradeDate())
                        && !pair.get(0).net().equals(pair.get(1).net()))
                .toList();
    }

    private static String nameOf(Statement statement) {
        return "Version " + statement.version() + ", "
                + statement.stage().title().toLowerCase(Locale.ROOT);
    }
}

package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.ChargeTotals;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Shows participants their own published statements and lines, and staff everybody's. */
public final class Statements {
    public record Detail(Statement statement, List<Line> lines) {}

    private final StatementStore statements;
    private final LineStore lines;

    public Statements(StatementStore statements, LineStore lines) {
        this.statements = statements;
        this.lines = lines;
    }

    public Page<Statement> list(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable LocalDate tradeDate,
            @Nullable Stage stage,
            Paging paging) {
        return statements.list(caller.scope(party), month, tradeDate, stage, paging);
    }

    /** A version of a statement, or else the newest. */
    public Statement heading(Caller caller, PartyId party, LocalDate tradeDate, @Nullable Integer version) {
        caller.scope(party);
        return statements.versions(party, tradeDate).stream()
                .filter(statement -> version == null || statement.version() == version)
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> Declined.notFound((version == null ? "" : "version " + version + " of the ")
                        + "statement for " + party + " on " + tradeDate));
    }

    public Detail find(Caller caller, PartyId party, LocalDate tradeDate, @Nullable Integer version) {
        Statement statement = heading(caller, party, tradeDate, version);
        return new Detail(statement, lines.of(statement.run(), party, tradeDate));
    }

    public LineStore.Selection lines(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable LocalDate tradeDate,
            @Nullable Charge charge) {
        return lines(caller, party, month, tradeDate, (ChargeType) charge);
    }

    public LineStore.Selection lines(
            Caller caller,
            @Nullable PartyId party,
            @Nullable YearMonth month,
            @Nullable LocalDate tradeDate,
            @Nullable ChargeType charge) {
        return lines.published(LineFilter.of(caller.scope(party), month, tradeDate, charge));
    }

    /** A month's newest lines, added up over all locations. */
    public Map<ChargeType, ChargeTotal> byChargeType(Caller caller, PartyId party, YearMonth month) {
        ChargeTotals totals = new ChargeTotals();
        lines(caller, party, month, null, null)
                .all()
                .forEach(line -> totals.add(new ChargeTotal(
                        party, line.chargeType(), "", line.quantity(), line.price(), line.amount(), line.estimated())));
        return totals.sorted().stream().collect(Collectors.toMap(ChargeTotal::chargeType, total -> total));
    }

    /**
     * Fails for another tariff's charges.
     *
     * @deprecated use {@link #byChargeType}
     */
    @Deprecated
    public Map<Charge, ChargeTotal> byCharge(Caller caller, PartyId party, YearMonth month) {
        Map<Charge, ChargeTotal> totals = new HashMap<>();
        byChargeType(caller, party, month).forEach((charge, total) -> totals.put(Charge.of(charge), total));
        return totals;
    }
}

package org.gridsettle.domain.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/** Gathers the lines that stand on one trading day. */
final class Lines {
    static final String NO_LOCATION = "";

    private final LocalDate tradeDate;
    private final Inquiry inquiry;
    private final List<Line> lines = new ArrayList<>();

    Lines(LocalDate tradeDate, Inquiry inquiry) {
        this.tradeDate = tradeDate;
        this.inquiry = inquiry;
    }

    Posting hourly(Charge charge, Hour hour, String location) {
        return new Posting(charge, tradeDate, hour, location, this::enter);
    }

    /** For a daily or a monthly charge. */
    Posting of(Charge charge, String location) {
        return new Posting(charge, tradeDate, null, location, this::enter);
    }

    /** For a monthly charge that is worked out hour by hour. Its amounts become no lines. */
    Posting towardMonth(Charge charge, Hour hour, String location) {
        return new Posting(charge, tradeDate, hour, location, (line, working) -> {});
    }

    Figure hourlyTotal() {
        Map<PartyId, Money> nets = new HashMap<>();
        lines.stream()
                .filter(line -> line.hour() != null)
                .forEach(line -> nets.merge(line.party(), line.amount(), Money::plus));
        Tally<PartyId> byParty = Tally.byParty();
        nets.forEach((party, net) -> byParty.add(party, Figure.given(net.dollars())));
        return byParty.total("all hourly lines", tradeDate);
    }

    List<Line> sorted() {
        return lines.stream().sorted(Line.ORDER).toList();
    }

    private void enter(Line line, Figure working) {
        lines.add(line);
        inquiry.note(line, working);
    }
}

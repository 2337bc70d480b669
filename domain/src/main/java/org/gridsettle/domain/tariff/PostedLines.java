package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/** Gathers the lines that stand on one trading day. */
final class PostedLines {
    static final String NO_LOCATION = "";

    private final LocalDate tradeDate;
    private final Inquiry inquiry;
    private final Map<PartyId, List<Line>> lines = new HashMap<>();

    PostedLines(LocalDate tradeDate, Inquiry inquiry) {
        this.tradeDate = tradeDate;
        this.inquiry = inquiry;
    }

    /** A daily or a monthly charge has no hour. */
    Posting posting(ChargeType charge, @Nullable Hour hour, String location) {
        return new Posting(charge, tradeDate, hour, location, this::enter);
    }

    Figure hourlyTotal() {
        Tally<PartyId> byParty = Tally.byParty();
        lines.forEach((party, own) -> own.stream()
                .filter(line -> line.hour() != null)
                .map(Line::amount)
                .reduce(Money::plus)
                .ifPresent(net -> byParty.add(party, Figure.given(net.dollars()))));
        return byParty.total("all hourly lines", tradeDate);
    }

    List<Line> sorted() {
        List<Line> all = new ArrayList<>();
        new TreeMap<>(lines).values().forEach(own -> {
            own.sort(Line.ORDER);
            all.addAll(own);
        });
        return Collections.unmodifiableList(all);
    }

    private void enter(Line line, Figure working) {
        lines.computeIfAbsent(line.party(), unused -> new ArrayList<>()).add(line);
        inquiry.note(line, working);
    }
}

package org.gridsettle.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.Inquiry;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.explanation.Unfolding;
import org.gridsettle.domain.fixture.BusyMarket;
import org.gridsettle.domain.fixture.SampleMarket;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.trading.DayResults;
import org.junit.jupiter.api.Test;

/** An explanation may take the other parties' Demand from an earlier one. */
class KeptDemandTest {
    private final SampleMarket market = BusyMarket.create();
    private final Map<String, HourlyTotals> kept = new HashMap<>();
    private final Set<String> metersRead = new HashSet<>();

    private final Calculation.Source keeping = new Calculation.Source() {
        @Override
        public DayResults fetch(ResultTable table, Set<String> subjects) {
            metersRead.addAll(table == ResultTable.METER ? subjects : Set.of());
            return market.resultsOf(subjects);
        }

        @Override
        public HourlyTotals totals(String name, Supplier<HourlyTotals> workOut) {
            return kept.computeIfAbsent(name, unused -> workOut.get());
        }
    };

    @Test
    void whoeverAskedFirstEachLineIsExplainedAsTheWholeDayExplainsIt() {
        for (PartyId party : market.standing().parties()) {
            Inquiry whole = Inquiry.into(party);
            List<Line> own = market.calculation().day(SampleMarket.DAY, whole).lines().stream()
                    .filter(line -> line.party().equals(party))
                    .toList();
            for (Line line : own) {
                // With one of the party's own lines beside it, which brings in part of its other zones.
                Inquiry part = explain(
                        party, Stream.of(line, own.get(0)).map(Line::key).collect(Collectors.toSet()));

                assertThat(part.explain(line, Unfolding.forStaff()))
                        .isEqualTo(whole.explain(line, Unfolding.forStaff()));
                assertThat(part.explain(line, Unfolding.forParticipant()))
                        .isEqualTo(whole.explain(line, Unfolding.forParticipant()));
            }
        }
        assertThat(kept).containsKeys("Demand in Z", "Demand in Y", "Measured Demand in Z");
    }

    @Test
    void theFirstReadsTheZonesLoadsAndALaterOneOnlyItsOwnPartysResources() {
        Set<LineKey> spin = Set.of(new LineKey(Charge.SPIN_CHARGE, 13, "Z"));

        explain(new PartyId("B"), spin);
        assertThat(metersRead).containsExactlyInAnyOrder("LA", "LB", "XB");

        metersRead.clear();
        explain(new PartyId("A"), spin);
        assertThat(metersRead).containsExactlyInAnyOrder("LA", "GA");
    }

    private Inquiry explain(PartyId party, Set<LineKey> lines) {
        Inquiry inquiry = Inquiry.into(party);
        market.calculation().excerptFrom(keeping, SampleMarket.DAY, party, lines, inquiry);
        return inquiry;
    }
}

package org.gridsettle.domain.tariff;

import java.time.OffsetDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.EnergyMarket;
import org.gridsettle.domain.trading.SeriesKey;

/** The prices that a day's quantities needed and did not find. Work goes on after one, only so that every gap can be named. */
final class MissingPrices {
    private final Faults faults = new Faults();
    private final Map<SeriesKey, BitSet> slots = new HashMap<>();

    void note(SeriesKey key, int slot, OffsetDateTime start) {
        slots.computeIfAbsent(key, unused -> new BitSet()).set(slot);
        String what = EnergyMarket.ofPrice(key.kind())
                .map(market -> market.price() == key.kind()
                        ? Keyword.of(market) + " price"
                        : "congestion part of the " + Keyword.of(market) + " price")
                .orElse(key.detail().isEmpty() ? "price" : key.detail() + " price");
        faults.add(Fault.absent(
                ResultTable.of(key.kind()).fileName(),
                Keyword.of(key.kind().subject()),
                key.subject(),
                "there is no " + what + " for " + start + ", and a quantity needs it"));
    }

    void refuseIfAny() {
        faults.refuseIfAny();
    }

    /** The intervals or hours of each series that were asked for in vain. */
    Map<SeriesKey, BitSet> slots() {
        return slots;
    }
}

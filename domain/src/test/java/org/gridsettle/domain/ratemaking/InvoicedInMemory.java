package org.gridsettle.domain.ratemaking;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.run.ChargeTotal;

/** Invoiced months whose totals a test gives. */
public class InvoicedInMemory implements InvoicedMonths {
    private final SortedMap<YearMonth, List<ChargeTotal>> months = new TreeMap<>();

    /** Invoices each month from the first through the last, with the same totals. */
    public InvoicedInMemory bill(String first, String last, List<ChargeTotal> totals) {
        for (YearMonth month = YearMonth.parse(first);
                !month.isAfter(YearMonth.parse(last));
                month = month.plusMonths(1)) {
            months.computeIfAbsent(month, unused -> new ArrayList<>()).addAll(totals);
        }
        return this;
    }

    @Override
    public List<YearMonth> months() {
        return List.copyOf(months.keySet());
    }

    @Override
    public List<ChargeTotal> totals(YearMonth month) {
        Disallowed.unless(months.containsKey(month), month + " has not been invoiced yet.");
        return months.get(month);
    }

    /** Each PTO receives a twelfth of its requirement, of which Aspen pays three quarters and Birch one. */
    @Override
    public List<ChargeTotal> accessCharges(Market market, YearMonth month) {
        return market.filingsOn(month.atDay(1)).stream()
                .flatMap(filing -> {
                    long twelfth = filing.existingHvTrr()
                                    .plus(filing.hvTrba())
                                    .dollars()
                                    .longValueExact()
                            / 12;
                    String area = filing.pto().value();
                    return Stream.of(
                            RateFigures.total(filing.pto(), Charge.HV_ACCESS_REVENUE, area, -twelfth),
                            RateFigures.total(RateFigures.ASPEN, Charge.HV_ACCESS_CHARGE, area, twelfth * 3 / 4),
                            RateFigures.total(RateFigures.BIRCH, Charge.HV_ACCESS_CHARGE, area, twelfth / 4));
                })
                .toList();
    }
}

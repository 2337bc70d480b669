package org.gridsettle.domain.rate;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Money;

/** The Participating TOs' filings in force on one day, as the terms of Schedule 3. */
final class Transmission {
    private static final int TRANSITION_YEARS = 10;

    private final List<TransmissionFiling> filings;
    private final int transitionYearNumber;

    Transmission(Market market, LocalDate date) {
        this(market.filingsOn(date), market.settings().transitionYear(), date);
    }

    Transmission(List<TransmissionFiling> inForce, int transitionYear, LocalDate date) {
        filings = inForce;
        transitionYearNumber = date.getYear() - transitionYear + 1;
    }

    List<TransmissionFiling> filings() {
        return filings;
    }

    boolean isBeforeTransition() {
        return transitionYearNumber < 1;
    }

    boolean isInTransition() {
        return !isBeforeTransition() && transitionYearNumber <= TRANSITION_YEARS;
    }

    /** E: the requirement for existing high voltage facilities. */
    static Figure existing(TransmissionFiling filing) {
        return filed(filing, filing.existingHvTrr(), "existing_hv_trr")
                .plus(filed(filing, filing.hvTrba(), "hv_trba"))
                .minus(filed(filing, filing.standbyRevenue(), "standby_revenue"))
                .named("existing high voltage requirement", filing.pto());
    }

    static Figure newFacilities(TransmissionFiling filing) {
        return filed(filing, filing.newHvTrr(), "new_hv_trr");
    }

    static Figure grossLoad(TransmissionFiling filing) {
        return Figure.given(filing.grossLoadMwh(), "gross_load_mwh", filing.pto(), filing.from());
    }

    static Figure filed(TransmissionFiling filing, Money amount, String item) {
        return Figure.given(amount.dollars(), item, filing.pto(), filing.from());
    }

    /** The TAC Area's own part of the rate, before rounding: t × Σ E / Σ GL in the area. */
    Figure areaRate(String tacArea) {
        List<TransmissionFiling> area = filings.stream()
                .filter(filing -> filing.tacArea().equals(tacArea))
                .toList();
        return areaPart()
                .times(Figure.sum(area, Transmission::existing))
                .dividedBy(Figure.sum(area, Transmission::grossLoad));
    }

    /** The existing facilities' part of the grid-wide rate, before rounding: (1 − t) × Σ E / Σ GL. */
    Figure gridRateOfExisting() {
        return Figure.ONE
                .minus(areaPart())
                .times(Figure.sum(filings, Transmission::existing))
                .dividedBy(allGrossLoad());
    }

    /** New facilities are grid-wide from the start. */
    Figure gridRateOfNew() {
        return Figure.sum(filings, Transmission::newFacilities).dividedBy(allGrossLoad());
    }

    private Figure allGrossLoad() {
        return Figure.sum(filings, Transmission::grossLoad);
    }

    /** t, which falls by a tenth in each year of the transition. */
    private Figure areaPart() {
        Figure year = Figure.given(BigDecimal.valueOf(transitionYearNumber), "year of the transition");
        return Figure.ONE
                .minus(year.dividedBy(Figure.of(TRANSITION_YEARS)))
                .max(Figure.ZERO)
                .named("area part");
    }
}

package org.gridsettle.domain.rate;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.TransmissionFiling;
import org.gridsettle.domain.number.Decimals;

/**
 * One Participating TO's access rates on one day, in $/MWh (7.1; Appendix F, Schedule 3). The rates that others pay are sealed, since their working holds the PTOs' filings.
 *
 * @param hvtrr its High Voltage Transmission Revenue Requirement, in dollars a year
 * @param hvac the High Voltage Access Charge in its service area
 */
public record AccessRates(
        String tacArea, Figure hvtrr, Figure utilitySpecific, Figure hvac, Figure transitionCharge, Figure lowVoltage) {

    /** The rates of every PTO that has a filing in force, in the order of their identifiers. */
    public static Map<PartyId, AccessRates> on(Market market, LocalDate date) {
        return on(market.filingsOn(date), market.settings().transitionYear(), date);
    }

    /** The same, from the filings in force. */
    public static Map<PartyId, AccessRates> on(List<TransmissionFiling> inForce, int transitionYear, LocalDate date) {
        Transmission transmission = new Transmission(inForce, transitionYear, date);
        TransitionCharge transitionCharge = new TransitionCharge(transmission);
        Map<PartyId, AccessRates> rates = new TreeMap<>();
        for (TransmissionFiling filing : transmission.filings()) {
            PartyId pto = filing.pto();
            Figure grossLoad = Transmission.grossLoad(filing);
            Figure hvtrr = Transmission.existing(filing)
                    .plus(Transmission.newFacilities(filing))
                    .named("HVTRR", pto);
            Figure utilitySpecific =
                    hvtrr.dividedBy(grossLoad).round(Decimals.PRICE).named("utility-specific rate", pto);
            Figure hvac = transmission.isBeforeTransition() ? utilitySpecific : blended(transmission, filing);
            Figure lvtrr = Transmission.filed(filing, filing.lvTrr(), "lv_trr")
                    .plus(Transmission.filed(filing, filing.lvTrba(), "lv_trba"));
            rates.put(
                    pto,
                    new AccessRates(
                            filing.tacArea(),
                            hvtrr,
                            utilitySpecific,
                            hvac.named("HVAC", pto).sealed(),
                            transitionCharge
                                    .rate(filing)
                                    .named("Transition Charge", pto)
                                    .sealed(),
                            lvtrr.dividedBy(grossLoad)
                                    .round(Decimals.PRICE)
                                    .named("low voltage rate", pto)
                                    .sealed()));
        }
        return Collections.unmodifiableMap(rates);
    }

    /** Schedule 3, 5.4: HVAC = HVAC_A + HVAC_I. */
    private static Figure blended(Transmission transmission, TransmissionFiling filing) {
        Figure area = transmission.areaRate(filing.tacArea()).round(Decimals.PRICE);
        Figure gridWide = transmission
                .gridRateOfExisting()
                .plus(transmission.gridRateOfNew())
                .round(Decimals.PRICE);
        return area.named("HVAC_A", filing.tacArea()).plus(gridWide.named("HVAC_I"));
    }
}

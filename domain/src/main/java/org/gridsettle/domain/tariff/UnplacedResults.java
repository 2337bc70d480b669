package org.gridsettle.domain.tariff;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Resource;
import org.gridsettle.domain.market.ResourceType;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Faults;
import org.gridsettle.domain.trading.DayResults;
import org.gridsettle.domain.trading.Instruction;
import org.gridsettle.domain.trading.MustOffer;
import org.gridsettle.domain.trading.SeriesKey;

/**
 * Finds results that the standing data has no place for. Rows are checked as they are read, but standing data can be
 * corrected afterwards, and what no charge looks at would be dropped in silence.
 */
final class UnplacedResults {
    private UnplacedResults() {}

    static void refuseAny(Market market, LocalDate date, DayResults results) {
        SortedSet<String> causes = new TreeSet<>();
        Consumer<String> requireResource = id -> {
            if (market.resourceOn(id, date) == null) {
                causes.add("resource " + id + " has results on " + date + ", when it is not in force");
            }
        };
        for (SeriesKey key : results.series().keySet()) {
            if (key.kind().subject() == SeriesKey.Subject.RESOURCE) {
                requireResource.accept(key.subject());
            } else if (key.kind() == SeriesKey.Kind.NET_FLOW && !market.hasParty(new PartyId(key.detail()))) {
                causes.add("party " + key.detail() + " has flows on " + date + ", but is not in parties.csv");
            }
        }
        results.mustOffers().stream().map(MustOffer::resource).distinct().forEach(requireResource);
        results.instructions().stream().map(Instruction::resource).distinct().forEach(id -> {
            requireResource.accept(id);
            Resource resource = market.resourceOn(id, date);
            if (resource != null && resource.type() == ResourceType.ONSITE_LOAD) {
                causes.add("resource " + id + " has instructions on " + date + ", when it is an onsite_load");
            }
        });
        Faults faults = new Faults();
        causes.forEach(cause -> faults.add(Fault.of(cause + "; correct the standing data or withdraw the results")));
        faults.refuseIfAny();
    }

    /** Results that were stored under another tariff, and that no calculator of this one would look at. */
    static void refuseUnread(Edition edition, LocalDate date, DayResults results) {
        Set<ResultTable> unread = EnumSet.noneOf(ResultTable.class);
        results.series().keySet().forEach(key -> unread.add(ResultTable.of(key.kind())));
        if (!results.instructions().isEmpty()) {
            unread.add(ResultTable.INSTRUCTIONS);
        }
        if (!results.mustOffers().isEmpty()) {
            unread.add(ResultTable.MUST_OFFER);
        }
        unread.removeAll(edition.tables());
        Faults faults = new Faults();
        unread.forEach(table -> faults.add(Fault.inFile(
                table.fileName(),
                "there are rows for " + date + ", and the " + edition.id().tariff()
                        + " tariff does not use them; withdraw them")));
        faults.refuseIfAny();
    }
}

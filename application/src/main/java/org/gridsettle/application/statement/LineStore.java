package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.Line;
import org.gridsettle.domain.market.PartyId;

/** The lines that runs have stored. */
public interface LineStore {
    /** Lines in their usual order. Nothing is fetched until one of the methods is called. */
    interface Selection {
        Page<Line> page(Paging paging);

        /** All of them, fetched a day at a time. */
        Stream<Line> all();
    }

    Selection ofRun(long run, LineFilter filter);

    default List<Line> of(long run, PartyId party, LocalDate tradeDate) {
        return ofRun(run, LineFilter.of(Parties.oneOrAll(party), null, tradeDate, null))
                .all()
                .toList();
    }

    /** Those of them that are of one charge. */
    default List<Line> of(long run, PartyId party, LocalDate tradeDate, ChargeType charge) {
        return of(run, party, tradeDate).stream()
                .filter(line -> line.chargeType().equals(charge))
                .toList();
    }

    /** The lines that each day's newest statement shows. */
    Selection published(LineFilter filter);
}

package org.gridsettle.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.access.Parties;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Published statements. */
public interface StatementStore {
    /** What a run's lines come to for a party and day, which is zero where it has none. */
    BiFunction<PartyId, LocalDate, Money> netsOf(long run);

    void add(List<Statement> statements);

    /** The newest version. */
    Optional<Statement> find(PartyId party, LocalDate tradeDate);

    /** By trading day, then by party. */
    Page<Statement> list(Parties parties, @Nullable YearMonth month, Paging paging);
}

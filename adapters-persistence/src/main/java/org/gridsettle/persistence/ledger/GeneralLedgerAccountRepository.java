package org.gridsettle.persistence.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.EnumMap;
import java.util.Map;
import org.gridsettle.application.export.GeneralLedgerChart;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.persistence.access.Sql;

@ApplicationScoped
class GeneralLedgerAccountRepository implements GeneralLedgerChart.Store {
    private final Sql sql;

    GeneralLedgerAccountRepository(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<AccountKind, String> numbers() {
        Map<AccountKind, String> numbers = new EnumMap<>(AccountKind.class);
        sql.each(
                "select account, number from general_ledger_account order by id",
                row -> numbers.put(AccountKind.valueOf(row.getString(1)), row.getString(2)));
        numbers.values().removeIf(String::isEmpty);
        return numbers;
    }

    @Override
    @Transactional(Transactional.TxType.MANDATORY)
    public void set(AccountKind account, String number) {
        sql.update("insert into general_ledger_account (account, number) values (?, ?)", account.name(), number);
    }
}

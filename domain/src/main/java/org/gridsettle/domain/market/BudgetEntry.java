package org.gridsettle.domain.market;

import java.math.BigDecimal;

/** One item of the ISO's budget for a year (Schedule 1, Part C). */
public record BudgetEntry(int year, Item item, BigDecimal amount) {
    public enum Item {
        OM_EXPENSES,
        TAXES,
        PENALTIES,
        DEBT_SERVICE,
        SENIOR_LIEN_DEBT_SERVICE,
        /** A fraction, where the others are dollars. */
        COVERAGE_REQUIREMENT,
        CASH_FUNDED_CAPEX,
        INTEREST_EARNINGS,
        OTHER_REVENUES,
        RESERVE_TRANSFER
    }
}

package org.gridsettle.application.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.gridsettle.domain.bank.BankFile;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.calendar.BusinessDays;
import org.gridsettle.domain.market.ClearingAccount;

/** The files that pass between the ISO and its bank. */
public interface BankDocuments {

    int LARGEST_FILE = 32 << 20;

    /** One instruction to the bank, to pay from the Clearing Account. */
    record PaymentFile(
            String reference,
            OffsetDateTime created,
            String payer,
            ClearingAccount from,
            List<Payout> payouts,
            LocalDate executionDate) {

        /** For the first Business Day from its creation, in a market that adds no holidays. */
        public PaymentFile(
                String reference, OffsetDateTime created, String payer, ClearingAccount from, List<Payout> payouts) {
            this(reference, created, payer, from, payouts, new BusinessDays(Set.of()).onOrAfter(created.toLocalDate()));
        }
    }

    /** Refuses a file that is not BAI2, camt.053 or camt.054, or whose form is broken. */
    BankFile read(String name, byte[] content);

    /** As pain.001.001.09. */
    byte[] write(PaymentFile file);

    /** A table of the first day of each month, and its rate in percent. */
    NavigableMap<YearMonth, BigDecimal> readPrimeRates(String name, byte[] content);
}

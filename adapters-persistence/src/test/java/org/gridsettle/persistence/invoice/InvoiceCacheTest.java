package org.gridsettle.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridsettle.domain.calendar.MarketTime;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.Issuer;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.statement.Stage;
import org.junit.jupiter.api.Test;

class InvoiceCacheTest {
    private final InvoiceCache cache = new InvoiceCache(2);
    private final List<Long> read = new ArrayList<>();

    @Test
    void readsOnlyWhatItLacksAndForgetsWhatWasUsedLongestAgo() {
        assertThat(get("7", 2, 1)).containsExactly("2", "1");
        get("7", 2);
        get("7", 3);
        assertThat(get("7", 1, 2, 3)).containsExactly("1", "2", "3");

        assertThat(read).containsExactly(2L, 1L, 3L, 1L);
    }

    @Test
    void aNumberThatAnotherTransactionHasTakenIsReadAgain() {
        get("7", 1);
        get("8", 1);

        assertThat(read).containsExactly(1L, 1L);
    }

    private List<String> get(String transaction, long... numbers) {
        List<InvoiceCache.Key> keys = Arrays.stream(numbers)
                .mapToObj(number -> new InvoiceCache.Key(number, transaction))
                .toList();
        return cache
                .get(keys, lacking -> {
                    read.addAll(lacking);
                    return lacking.stream()
                            .sorted()
                            .map(InvoiceCacheTest::invoice)
                            .toList();
                })
                .stream()
                .map(Invoice::number)
                .toList();
    }

    private static Invoice invoice(long number) {
        LocalDate day = LocalDate.of(2004, 9, 1);
        return new Invoice(
                Long.toString(number),
                InvoiceKind.GMC,
                Stage.PRELIMINARY,
                YearMonth.of(2004, 7),
                new PartyId("A"),
                "A Example",
                new Issuer("Example ISO", MarketTime.DEFAULT.zone(), null),
                day,
                day,
                List.of(),
                Money.ZERO,
                Money.ZERO);
    }
}

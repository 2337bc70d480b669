package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.verification.Verification;
import org.gridsettle.bootstrap.fixture.TestMarket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class VerificationTest extends CycleSteps {
    @Inject
    Verification verification;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            update input_file_chunk set gzipped = 'x' where file_index = 0 | input_file (1, 0)
            update input_series set packed = set_byte(packed, 6, 9) where subject = 'LA' and kind = 'METER' and trade_date = '2004-07-03' | input_series (2004-07-03, METER, LA, , 1)
            delete from input_series where subject = 'LA' and kind = 'METER' and trade_date = '2004-07-15' | , 2004-07-15, A): UNINSTRUCTED_ENERGY in hour 13 at Z is stored as 3000.00
            update standing_entry set content = replace(content::text, 'A Example', 'Other')::jsonb | standing_entry (parties, A, 1)
            update run_day set quantities[1] = 7 where party = 'A' and trade_date = '2004-07-15' | for 7 MWh
            update run_summary set fractions[1] = '7' where trade_date = '2004-07-02' | , 2004-07-02) is not what
            update statement set net = 1 where party = 'B' and trade_date = '2004-07-09' | statement (B, 2004-07-09, 1)
            delete from statement where party = 'B' and trade_date = '2004-07-15' | statement (B, 2004-07-15)
            update invoice_item set amount = amount + 1 where invoice = 1 and position = 0 | invoice (1): its total
            update ledger_balance set balance = balance + 1 | ledger_balance (RECEIVABLE/
            update unbilled_balance set amount = 5 where party = 'B' | unbilled_balance (B): it is stored as 5.00, and the statements and invoices give 0.00
            update ledger_leg set amount = amount * 2 where entry = 1 | ledger_entry (1): it books
            update ledger_leg set amount = amount + 1 where entry = 2 and position = (select min(position) from ledger_leg) | ledger_entry (2): it has
            """)
    void namesARowThatHasBeenTamperedWith(String change, String named) {
        preliminary(TestMarket.metered(JULY).reading("LA", DAY, "101", ""));
        assertThat(faults()).isEmpty();

        sql.update("do $$ begin set local session_replication_role = replica; " + change + "; end $$");

        assertThat(faults()).anyMatch(fault -> fault.contains(named));
    }

    @Test
    void seriesThatWereStoredAsArraysStillSettleAndCanBeCorrected() {
        TestMarket market = TestMarket.metered(JULY);
        on("2004-08-20");
        imported(market);
        sql.update("""
                do $$ begin set local session_replication_role = replica;
                update input_series set packed = null, units = array_fill(1000000::bigint, array[24]) where subject = 'LA'; end $$
                """);
        imported(market.reading("LA", DAY, "101", "").only("meter.csv"));
        release(draft("month", JULY));

        assertBilledAsSettled(market);
        assertThat(count("input_series where version = 2")).isEqualTo(1);
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        verification.run(checked -> {}, faults::add);
        return faults;
    }
}

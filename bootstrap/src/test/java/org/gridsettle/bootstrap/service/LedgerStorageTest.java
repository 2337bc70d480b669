package org.gridsettle.bootstrap.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.bootstrap.fixture.BankStatement;
import org.gridsettle.domain.ledger.AccountKind;
import org.junit.jupiter.api.Test;

/** What the database refuses, whatever the code does. */
@QuarkusTest
class LedgerStorageTest extends PaymentSteps {

    @Inject
    LedgerStore ledger;

    private static String entry(String kind, String reverses, String... accountsAndAmounts) {
        StringBuilder script = new StringBuilder(
                "insert into ledger_entry (number, booked, value_date, kind, legs, payment_order, reverses) "
                        + "select max(number) + 1, '2004-08-20', '2004-08-20', '" + kind + "', 2, 1, " + reverses
                        + " from ledger_entry;");
        for (int i = 0; i < accountsAndAmounts.length; i += 2) {
            script.append("insert into ledger_leg select (select max(number) from ledger_entry), " + i + ", min(id), "
                    + accountsAndAmounts[i + 1] + " from ledger_account where kind = '" + accountsAndAmounts[i] + "';");
        }
        return script.toString();
    }

    @Test
    void anEntryBalancesOverdrawsNothingAndNeverChanges() {
        preliminary(roundMarket());
        bankDetails("D", "4444");
        done(propose("bank_details", "party", "D", "name", "D", "routingNumber", "999999992", "accountNumber", "1"));
        Map<String, String> before = books();

        Map.of(
                        entry("MATCH", "null", "RECEIVABLE", "1", "MARKET", "-2"),
                        "does not balance",
                        entry("MATCH", "null"),
                        "does not balance",
                        entry("MATCH", "null", "RECEIVABLE", "-99999", "MARKET", "99999"),
                        "overdraws",
                        entry("REVERSAL", "1", "RECEIVABLE", "-1", "MARKET", "1"),
                        "is not the opposite",
                        entry("MATCH", "null", "RECEIVABLE", "1", "MARKET", "-1")
                                .replace("2, 1, null", "2, null, null"),
                        "one_cause",
                        entry("MATCH", "null", "RECEIVABLE", "1", "MARKET", "-1")
                                .replace("2, 1, null", "2, 2, null"),
                        "foreign key",
                        "insert into ledger_leg select 1, 9, min(id), -5 from ledger_account where kind = 'PAYABLE' union select 1, 8, max(id), 5 from ledger_account where kind = 'RECEIVABLE';",
                        "does not balance",
                        "update ledger_balance set balance = 0;",
                        "is kept by the database",
                        "update ledger_leg set amount = -amount;",
                        "append-only",
                        "insert into order_decision (payment_order, released, actor_id, actor_name, decided_at, reason, remarks) select id, true, actor_id, '', proposed_at, '', '{}' from payment_order where id = 2;",
                        "needs a second person")
                .forEach((script, refusal) -> assertThatThrownBy(() -> sql.update("do $$ begin " + script + " end $$"))
                        .as(script)
                        .hasStackTraceContaining(refusal));
        assertThat(books()).isEqualTo(before);
    }

    @Test
    void invoicesFromBeforeThereWasALedgerArePostedOnce() {
        preliminary(roundMarket());
        Map<String, String> posted = books();
        sql.update(
                "do $$ begin set local session_replication_role = replica; truncate ledger_balance, ledger_leg, ledger_entry, ledger_account; end $$");

        simultaneously(2, i -> {
            rounds.catchUp();
            return i;
        });

        assertThat(books()).isEqualTo(posted).containsEntry("receivable A", "32744.00");
    }

    /** These writers take none of the service's locks. */
    @Test
    void storedBalancesLoseNothingToWritersThatRace() {
        preliminary(roundMarket());
        bankDetails("D", "4444");

        simultaneously(4, writer -> {
            IntStream.range(0, 10).forEach(turn -> {
                sql.update(
                        "insert into statement select party, trade_date, ?, 'RERUN', run, party_name, issuer, issue_date, dispute_by, ? from statement where version = 1 and trade_date = '2004-07-15'",
                        100 - 4 * turn + writer,
                        writer + turn);
                sql.update("do $$ begin loop begin " + entry("MATCH", "null", "RECEIVABLE", "1", "MARKET", "-1")
                        + " exit; exception when unique_violation then end; end loop; end $$");
            });
            return writer;
        });

        assertThat(count("ledger_entry where kind = 'MATCH'")).isEqualTo(40);
        // The newest version, 103, has a net of 3 in place of the day's own.
        assertThat(
                        count(
                                "unbilled_balance join statement using (party) where version = 1 and trade_date = '2004-07-15' and amount = 3 - net"))
                .isEqualTo(count("unbilled_balance"))
                .isPositive();
        assertThat(count("(table ledger_balance except table ledger_balance_from_legs) wrong"))
                .isZero();
        assertThat(count("ledger_balance")).isEqualTo(count("ledger_balance_from_legs"));
    }

    @Test
    void aTrialBalanceOfAnyDayIsTheSumOfTheLegsUntilThen() {
        preliminary(roundMarket());
        for (String day : List.of("2004-09-28", "2004-09-29", PAYMENT_DATE)) {
            at(day, "10:00");
            BankStatement wires = statement();
            IntStream.range(0, 4).forEach(i -> wires.credit("1" + i, day + i, invoice("A", "market")));
            bank(wires.bai2());
        }

        assertThat(List.of("2004-08-19", "2004-09-27", "2004-09-28", "2004-09-29", PAYMENT_DATE))
                .allSatisfy(day -> {
                    Map<String, BigDecimal> summed = new HashMap<>();
                    sql.each(
                            "select reference, sum(amount) from ledger_leg join ledger_entry on number = entry join ledger_account own on id = account where booked <= ?::date and own.kind = 'RECEIVABLE' group by 1",
                            row -> summed.put(row.getString(1), row.getBigDecimal(2)),
                            day);
                    assertThat(ledger.balancesOn(LocalDate.parse(day)).entrySet().stream()
                                    .filter(each -> each.getKey().kind() == AccountKind.RECEIVABLE)
                                    .collect(Collectors.toMap(
                                            each -> each.getKey().reference(),
                                            each -> each.getValue().dollars())))
                            .as(day)
                            .isEqualTo(summed);
                });
    }
}

package org.gridsettle.application.order;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Terms;
import org.gridsettle.domain.bank.BankDetails;
import org.gridsettle.domain.interest.PrimeRates;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * The bank details, account levels and prime rates that released orders have put in force. A later one replaces an
 * earlier.
 */
public final class Arrangements {

    public static final List<AccountKind> WITH_LEVELS = List.of(AccountKind.SURPLUS, AccountKind.OPERATING_RESERVES);

    private final OrderStore orders;

    public Arrangements(OrderStore orders) {
        this.orders = orders;
    }

    public Map<PartyId, BankDetails> bankDetails() {
        return newest(OrderKind.BANK_DETAILS, Terms::party, Terms::bankDetails);
    }

    /** By plain account number. An account that has been replaced is still its party's. */
    public Map<String, PartyId> prepaymentAccounts() {
        return newest(OrderKind.PREPAYMENT_ACCOUNT, terms -> BankDetails.plain(terms.accountNumber()), Terms::party);
    }

    /** Where a party is to wire its prepayments, if not to the Clearing Account's own number. */
    public Optional<String> prepaymentAccountOf(PartyId party) {
        return Optional.ofNullable(newest(OrderKind.PREPAYMENT_ACCOUNT, Terms::party, Terms::accountNumber)
                .get(party));
    }

    public Optional<Money> level(AccountKind account) {
        return Optional.ofNullable(
                newest(OrderKind.LEVEL, terms -> terms.choice("account", WITH_LEVELS), Terms::signedAmount)
                        .get(account));
    }

    public PrimeRates primeRates() {
        NavigableMap<YearMonth, BigDecimal> rates = new TreeMap<>();
        orders.released(OrderKind.PRIME_RATES)
                .forEach(order -> order.terms()
                        .values()
                        .forEach((month, rate) -> rates.put(YearMonth.parse(month), new BigDecimal(rate))));
        return new PrimeRates(rates);
    }

    private <K, V> Map<K, V> newest(OrderKind kind, Function<Terms, K> key, Function<Terms, V> value) {
        return orders.released(kind).stream()
                .map(Order::terms)
                .collect(Collectors.toMap(key, value, (earlier, later) -> later));
    }
}

package org.gridsettle.application.export;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridsettle.application.access.Caller;
import org.gridsettle.application.access.Declined;
import org.gridsettle.application.access.Page;
import org.gridsettle.application.access.Paging;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.LedgerStore;
import org.gridsettle.application.ledger.Leg;
import org.gridsettle.application.ledger.LegFilter;
import org.gridsettle.domain.ledger.AccountKind;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.refusal.Disallowed;
import org.gridsettle.domain.refusal.Obstacle;
import org.jspecify.annotations.Nullable;

/** The journal of some past days, as the balanced entries that a general ledger imports. */
public record JournalExport(LedgerStore ledger, GeneralLedgerChart chart, Inputs inputs) {
    /** The ledger's lines of the period are held, so that a missing account number is found before anything is sent. */
    public static final int MOST_LINES = 200_000;

    public static final String HEADER =
            "journal,date,account_number,account_name,debit,credit,description,party,reference";

    /** One debit or credit. The lines of a journal have its name, which is the same in every export, and they balance. */
    public record JournalLine(
            String journal,
            LocalDate date,
            String accountNumber,
            String accountName,
            Money debit,
            String description,
            @Nullable PartyId party,
            String reference) {
        /** Under {@link #HEADER}. */
        public List<?> cells() {
            return Arrays.asList(
                    journal,
                    date,
                    accountNumber,
                    accountName,
                    debit.isPositive() ? debit : null,
                    debit.isPositive() ? null : debit.negate(),
                    description,
                    party,
                    reference);
        }
    }

    /** The days on which the entries were booked. */
    public record Period(LocalDate from, LocalDate to) {
        public Period {
            if (to.isBefore(from)) {
                throw Declined.malformed("The period ends on " + to + ", before it starts on " + from + ".");
            }
        }

        @Override
        public String toString() {
            return from + "-to-" + to;
        }
    }

    /** It is last month, unless both days are given. */
    public Period period(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from != null && to != null) {
            return new Period(from, to);
        }
        if (from != null || to != null) {
            throw Declined.malformed("Give both from and to, or neither for last month.");
        }
        YearMonth last = YearMonth.from(inputs.today()).minusMonths(1);
        return new Period(last.atDay(1), last.atEndOfMonth());
    }

    /** A journal for each entry of the ledger. */
    public List<JournalLine> entries(Caller caller, Period period) {
        Map<AccountKind, String> numbers = chart.numbers(caller);
        return legs(period, numbers).stream()
                .map(leg -> new JournalLine(
                        "GS-" + leg.entry(),
                        leg.booked(),
                        requireNonNull(numbers.get(leg.account().kind())),
                        leg.account().kind().title(),
                        leg.debit(),
                        leg.kind().title(),
                        leg.account().party(),
                        leg.account().reference()))
                .toList();
    }

    /** One journal on the period's last day, with the net movement of each account that moved. */
    public List<JournalLine> summary(Caller caller, Period period) {
        Map<AccountKind, String> numbers = chart.numbers(caller);
        SortedMap<AccountKind, Money> net = new TreeMap<>();
        legs(period, numbers).forEach(leg -> net.merge(leg.account().kind(), leg.debit(), Money::plus));
        String journal = "GS-" + DateTimeFormatter.BASIC_ISO_DATE.format(period.from()) + "-"
                + DateTimeFormatter.BASIC_ISO_DATE.format(period.to());
        return net.entrySet().stream()
                .filter(account -> !account.getValue().isZero())
                .map(account -> new JournalLine(
                        journal,
                        period.to(),
                        requireNonNull(numbers.get(account.getKey())),
                        account.getKey().title(),
                        account.getValue(),
                        "Market settlement, " + period.from() + " to " + period.to(),
                        null,
                        ""))
                .toList();
    }

    private List<Leg> legs(Period period, Map<AccountKind, String> numbers) {
        Disallowed.unless(
                period.to().isBefore(inputs.today()),
                Obstacle.TOO_EARLY,
                "Entries can still be booked on " + period.to()
                        + ", and the next export would miss them. End the period yesterday or before.");
        LegFilter filter = new LegFilter(period.from(), period.to(), null, null, null, null);
        long count = ledger.legs(filter, new Paging(0, 1)).total();
        if (count > MOST_LINES) {
            throw Declined.tooLarge(
                    "The period has " + count + " lines, and the limit is " + MOST_LINES + ". Export it in parts.");
        }
        List<Leg> legs = Page.all(paging -> ledger.legs(filter, paging)).toList();
        List<String> unnumbered = legs.stream()
                .map(leg -> leg.account().kind())
                .filter(account -> !numbers.containsKey(account))
                .distinct()
                .sorted()
                .map(account -> "\"" + account.title() + "\"")
                .toList();
        Disallowed.unless(
                unnumbered.isEmpty(),
                Obstacle.INPUT_MISSING,
                "These accounts moved in the period, and have no number in the general ledger: "
                        + String.join(", ", unnumbered) + ". Give each one its number.");
        return legs;
    }
}

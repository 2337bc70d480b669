package org.gridsettle.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Issue;
import org.gridsettle.domain.calendar.Timetable;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.number.Decimals;
import org.gridsettle.domain.number.Money;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;

/**
 * Works out what should have been billed for a month, takes off what was, and bills the difference, as one batch with
 * one Payment Date.
 *
 * @param billed what the month's earlier invoices came to, for each party, charge and location
 * @param roundingShares what each party has yet to be billed for clearing the rounding account
 * @param addresses each party's postal address, or an empty text
 */
public record Billing(
        Settings settings,
        Stage stage,
        Issue dates,
        Function<PartyId, String> names,
        List<ChargeTotal> billed,
        Map<PartyId, Money> roundingShares,
        Function<PartyId, String> addresses) {
    /** For parties whose addresses are not known. */
    public Billing(
            Settings settings,
            Stage stage,
            Issue dates,
            Function<PartyId, String> names,
            List<ChargeTotal> billed,
            Map<PartyId, Money> roundingShares) {
        this(settings, stage, dates, names, billed, roundingShares, party -> "");
    }

    /** A month's first invoices, on the dates that the offsets give. */
    public static Billing first(Market market, YearMonth month) {
        Issue dates =
                Stage.PRELIMINARY.invoiceDates(Timetable.of(market.settings().calendar()), month, LocalDate.MIN);
        return new Billing(
                market.settings(),
                Stage.PRELIMINARY,
                dates,
                party -> market.nameOf(party, month.atEndOfMonth()).orElseThrow(),
                List.of(),
                Map.of(),
                party -> market.addressOf(party, dates.date()));
    }

    /** A market invoice and a GMC invoice for each party, leaving out any that would have nothing to bill. */
    public List<Invoice> invoices(Outcome outcome, Numbering numbering) {
        Issuer issuer = new Issuer(settings.name(), settings.time().zone(), settings.clearingAccount());
        List<Invoice> invoices = new ArrayList<>();
        itemsByParty(outcome).forEach((party, all) -> {
            for (InvoiceKind kind : InvoiceKind.values()) {
                List<InvoiceItem> items = all.stream()
                        .filter(item -> InvoiceKind.of(item.settled().chargeType()) == kind)
                        .toList();
                if (items.stream().anyMatch(this::callsForInvoice)) {
                    Money share =
                            kind == InvoiceKind.MARKET ? roundingShares.getOrDefault(party, Money.ZERO) : Money.ZERO;
                    invoices.add(new Invoice(
                            numbering.next(party, kind),
                            kind,
                            stage,
                            outcome.month(),
                            party,
                            names.apply(party),
                            issuer,
                            dates.date(),
                            dates.deadline(),
                            items,
                            share,
                            rounding(Money.sum(items, InvoiceItem::amount).plus(share)),
                            new InvoiceAddresses(settings.address(), addresses.apply(party))));
                }
            }
        });
        return List.copyOf(invoices);
    }

    private Map<PartyId, List<InvoiceItem>> itemsByParty(Outcome outcome) {
        Map<ChargeTotal, InvoiceItem> items = new TreeMap<>(ChargeTotal.ORDER);
        outcome.totals().forEach(total -> items.put(total, new InvoiceItem(total, Money.ZERO)));
        for (ChargeTotal earlier : billed) {
            ChargeTotal gone = new ChargeTotal(
                    earlier.party(), earlier.chargeType(), earlier.location(), null, null, Money.ZERO, false);
            if (!earlier.amount().isZero()) {
                items.merge(
                        earlier,
                        new InvoiceItem(gone, earlier.amount()),
                        (now, was) -> new InvoiceItem(now.settled(), was.billed()));
            }
        }
        return items.values().stream()
                .collect(Collectors.groupingBy(item -> item.settled().party(), TreeMap::new, Collectors.toList()));
    }

    /** At first, any line that is not zero does. Only the GMC has lines of zero; any other total of zero is of lines that cancel. */
    private boolean callsForInvoice(InvoiceItem item) {
        return !item.amount().isZero()
                || (stage == Stage.PRELIMINARY && !item.settled().chargeType().isOnGmcInvoice());
    }

    private Money rounding(Money exact) {
        return settings.roundInvoices()
                ? Money.of(exact.dollars().setScale(0, Decimals.ROUNDING)).minus(exact)
                : Money.ZERO;
    }
}

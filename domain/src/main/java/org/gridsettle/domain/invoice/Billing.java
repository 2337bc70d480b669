package org.gridsettle.domain.invoice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridsettle.domain.calendar.Deadline;
import org.gridsettle.domain.charge.Family;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.run.ChargeTotal;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;

/** Turns a month's totals into invoices, all with one Payment Date. */
public final class Billing {
    private Billing() {}

    /** A market invoice and a GMC invoice for each party, leaving out any that would have no line but zeros. */
    public static List<Invoice> preliminary(Market market, Outcome outcome, LocalDate issueDate, Numbering numbering) {
        Settings settings = market.settings();
        Issuer issuer = new Issuer(settings.name(), settings.time().zone(), settings.clearingAccount());
        LocalDate paymentDate = settings.calendar().due(Deadline.PAYMENT, issueDate);
        Map<PartyId, List<ChargeTotal>> byParty = outcome.totals().stream()
                .collect(Collectors.groupingBy(ChargeTotal::party, TreeMap::new, Collectors.toList()));

        List<Invoice> invoices = new ArrayList<>();
        byParty.forEach((party, totals) -> {
            for (InvoiceKind kind : InvoiceKind.values()) {
                List<ChargeTotal> items = totals.stream()
                        .filter(total -> InvoiceKind.of(total.charge()) == kind)
                        .toList();
                if (items.stream().anyMatch(Billing::hasNonZeroLine)) {
                    invoices.add(new Invoice(
                            numbering.next(party, kind),
                            kind,
                            Stage.PRELIMINARY,
                            outcome.month(),
                            party,
                            market.party(party).name(),
                            issuer,
                            issueDate,
                            paymentDate,
                            items));
                }
            }
        });
        return List.copyOf(invoices);
    }

    /** Only the GMC has lines of zero. Any other total of zero is of lines that cancel. */
    private static boolean hasNonZeroLine(ChargeTotal total) {
        return total.charge().family() != Family.GMC || !total.amount().isZero();
    }
}

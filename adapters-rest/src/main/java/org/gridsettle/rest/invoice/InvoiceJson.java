package org.gridsettle.rest.invoice;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridsettle.domain.invoice.Invoice;
import org.gridsettle.domain.invoice.InvoiceBalance;
import org.gridsettle.domain.invoice.InvoiceKind;
import org.gridsettle.domain.invoice.InvoiceStatus;
import org.gridsettle.domain.market.ClearingAccount;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.rest.access.Decimal;
import org.gridsettle.rest.access.Keywords;
import org.gridsettle.rest.statement.LineJson;
import org.jspecify.annotations.Nullable;

/**
 * An invoice. In a list it comes without its items.
 *
 * @param payBy the time for payment on the Payment Date, in the market's zone
 * @param settled what the month's statements now show
 * @param billed what the month's earlier invoices billed of that
 * @param total settled less billed, plus the two rounding amounts
 * @param outstanding what is left of the total, with its sign, and with any interest that has been posted
 */
@RegisterForReflection
public record InvoiceJson(
        String number,
        @Keywords(InvoiceKind.class) String kind,
        @Keywords(Stage.class) String stage,
        String month,
        String party,
        String partyName,
        String issuer,
        LocalDate issueDate,
        LocalDate paymentDate,
        OffsetDateTime payBy,
        Decimal settled,
        Decimal billed,
        Decimal roundingShare,
        Decimal rounding,
        Decimal total,

        @Keywords(InvoiceStatus.class) String status,

        Decimal outstanding,
        WireJson clearingAccount,
        @Nullable List<ItemJson> items) {
    public record WireJson(String bank, String routingNumber, String account, String reference) {}

    public record ItemJson(
            String charge,
            @Nullable String code,
            String description,
            String location,
            @Nullable Decimal quantity,
            @Nullable Decimal price,
            Decimal settled,
            Decimal billed,
            Decimal amount,
            boolean estimated) {}

    /** Describes {@code PageJson<InvoiceJson>}, which an annotation cannot name. */
    public record InvoicePage(List<InvoiceJson> items, int offset, int limit, long total) {}

    static InvoiceJson heading(InvoiceBalance balance) {
        return of(balance, null);
    }

    static InvoiceJson whole(InvoiceBalance balance) {
        return of(
                balance,
                balance.invoice().items().stream()
                        .map(item -> new ItemJson(
                                item.settled().chargeType().name(),
                                LineJson.codeOf(item.settled().chargeType()),
                                item.settled().chargeType().title(),
                                item.settled().location(),
                                Decimal.orNull(item.settled().quantity()),
                                Decimal.orNull(item.settled().price()),
                                Decimal.of(item.settled().amount()),
                                Decimal.of(item.billed()),
                                Decimal.of(item.amount()),
                                item.settled().estimated()))
                        .toList());
    }

    private static InvoiceJson of(InvoiceBalance balance, @Nullable List<ItemJson> items) {
        Invoice invoice = balance.invoice();
        ClearingAccount account =
                requireNonNull(invoice.issuer().clearingAccount(), "nothing is published without wire details");
        return new InvoiceJson(
                invoice.number(),
                Keyword.of(invoice.kind()),
                Keyword.of(invoice.stage()),
                invoice.month().toString(),
                invoice.party().value(),
                invoice.partyName(),
                invoice.issuer().name(),
                invoice.issueDate(),
                invoice.paymentDate(),
                invoice.paymentDeadline().toOffsetDateTime(),
                Decimal.of(invoice.settled()),
                Decimal.of(invoice.billed()),
                Decimal.of(invoice.roundingShare()),
                Decimal.of(invoice.rounding()),
                Decimal.of(invoice.total()),
                Keyword.of(balance.status()),
                Decimal.of(balance.outstanding()),
                new WireJson(account.bank(), account.routingNumber(), account.account(), invoice.number()),
                items);
    }
}

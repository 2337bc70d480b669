package org.gridsettle.application.payment;

import java.util.List;
import org.gridsettle.application.bank.BankDocuments;
import org.gridsettle.application.bank.Banking;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.order.Order;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.domain.bank.References;
import org.gridsettle.domain.market.Settings;

/** Carries out an order once it is released, and stores its ledger entries, files and notices. */
public final class Releases {

    private final OrderStore orders;
    private final Bookkeeper bookkeeper;
    private final Banking banking;
    private final BankDocuments documents;
    private final Notices notices;
    private final Inputs inputs;

    public Releases(
            OrderStore orders,
            Bookkeeper bookkeeper,
            Banking banking,
            BankDocuments documents,
            Notices notices,
            Inputs inputs) {
        this.orders = orders;
        this.bookkeeper = bookkeeper;
        this.banking = banking;
        this.documents = documents;
        this.notices = notices;
        this.inputs = inputs;
    }

    void store(Order order, OrderEffect effect, Order.Signature signature) {
        orders.decide(order.id(), new Order.Decision(true, signature, effect.remarks));
        if (effect.wire != null) {
            banking.store(effect.wire, null, order.id());
        }
        banking.markReceived(effect.prepaymentsReceived);
        bookkeeper.store(effect.books());
        orders.addDefaults(order.id(), effect.defaults);
        if (!effect.payouts.isEmpty()) {
            Settings settings = inputs.outline().settings();
            orders.addPaymentFile(
                    order.id(),
                    documents.write(new BankDocuments.PaymentFile(
                            References.payoutBatch(order.id()),
                            signature.at().atZone(settings.time().zone()).toOffsetDateTime(),
                            settings.name(),
                            banking.clearingAccount(),
                            effect.payouts,
                            settings.calendar()
                                    .businessDays()
                                    .onOrAfter(settings.time().dateOf(signature.at())))));
        }
        for (int i = 0; i < effect.notices.size(); i++) {
            notices.send(order + " " + i, List.of(effect.notices.get(i)));
        }
    }
}

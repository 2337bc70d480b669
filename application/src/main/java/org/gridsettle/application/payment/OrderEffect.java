package org.gridsettle.application.payment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gridsettle.application.access.Checksum;
import org.gridsettle.application.notice.Notice;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.bank.PostalAddress;
import org.gridsettle.domain.ledger.Books;
import org.gridsettle.domain.matching.Reconciliation;
import org.gridsettle.domain.payment.Debts;
import org.gridsettle.domain.payment.DefaultAmount;
import org.jspecify.annotations.Nullable;

/** What an order would do to the books as they stand. Nothing of it is stored until the order is released. */
final class OrderEffect {

    final Debts debts;
    final List<String> remarks = new ArrayList<>();
    final List<DefaultAmount> defaults = new ArrayList<>();
    final List<Payout> payouts = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();
    final List<Long> prepaymentsReceived = new ArrayList<>();

    @Nullable
    Reconciliation wire;

    OrderEffect(Debts debts) {
        this.debts = debts;
    }

    Books books() {
        return debts.books();
    }

    /** The same for two effects that move the same amounts to the same places, on whatever day. */
    String digest() {
        String moves = books().added().stream()
                .map(entry -> entry.kind() + " " + entry.legs())
                .collect(Collectors.joining("\n"));
        String wires = payouts.stream()
                .map(payout -> payout.to().name() + " " + payout.to().routingNumber() + " "
                        + payout.to().account() + textOf(payout.to().address()))
                .collect(Collectors.joining("\n"));
        return Checksum.of((moves + "\n" + wires + "\n" + defaults).getBytes(UTF_8));
    }

    /** Nothing for none, so that the stored digest of a payout without one still matches. */
    private static String textOf(@Nullable PostalAddress address) {
        return address == null
                ? ""
                : String.join(
                        "\t",
                        "",
                        address.street(),
                        address.buildingNumber(),
                        address.postCode(),
                        address.town(),
                        address.state(),
                        address.country());
    }
}

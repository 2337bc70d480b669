package org.gridsettle.bootstrap.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridsettle.bootstrap.demo.DemoBank.Wire;
import org.gridsettle.domain.number.Money;
import org.gridsettle.files.sample.SampleMarket;
import org.gridsettle.files.sample.SampleSize;

/** The demo's money: its parties pay, the bank reports, and each Payment Date is cleared. */
final class DemoTreasury {
    private static final BigDecimal PART_PAID = new BigDecimal("0.9");

    private final DemoClient client;
    private final TimedEvents chronicle;
    private final DemoBank bank;

    DemoTreasury(DemoClient client, TimedEvents chronicle, DemoBank bank) {
        this.bank = bank;
        this.client = client;
        this.chronicle = chronicle;
    }

    /** The prime rates are made up, like all else. */
    void setUp(YearMonth first) {
        List<String> parties = SampleMarket.partyIds(SampleSize.DEFAULT);
        parties.forEach(party -> order(
                "bank_details",
                Map.of(
                        "party",
                        party,
                        "name",
                        party + " Example",
                        "routingNumber",
                        "999999992",
                        "accountNumber",
                        "700100" + parties.indexOf(party),
                        "town",
                        "Example City",
                        "country",
                        "US")));
        order(
                "security",
                Map.of(
                        "party",
                        "ASPEN",
                        "form",
                        "letter_of_credit",
                        "issuer",
                        "Example Trust",
                        "amount",
                        "2500000",
                        "expires",
                        first.plusYears(3).atEndOfMonth().toString()));
        release(client.upload(
                "clerk",
                "/admin/prime-rates",
                Map.of(),
                Map.of(
                        "prime.csv",
                        IntStream.range(-9, 24)
                                .mapToObj(months -> first.plusMonths(months) + ",7.00")
                                .collect(Collectors.joining("\n")))));
    }

    /** Has a batch of invoices paid on its Payment Date, if that is past. With a late payer, the largest debtor but Aspen pays only a part. */
    void collect(YearMonth month, String stage, boolean latePayer) {
        List<JsonNode> invoices = DemoClient.each(client.get("clerk", "/invoices?month=" + month + "&stage=" + stage)
                        .path("items"))
                .toList();
        if (invoices.isEmpty()) {
            return;
        }
        String account = invoices.get(0).path("clearingAccount").path("account").asText();
        Optional<JsonNode> late = invoices.stream()
                .filter(invoice -> latePayer && !invoice.path("party").asText().equals("ASPEN"))
                .max(Comparator.comparing(DemoTreasury::total));
        List<Wire> paid = new ArrayList<>(invoices.stream()
                .filter(invoice -> total(invoice).signum() > 0)
                .map(invoice -> new Wire(
                        Money.of(
                                late.equals(Optional.of(invoice))
                                        ? total(invoice).multiply(PART_PAID).setScale(0, RoundingMode.DOWN)
                                        : total(invoice)),
                        "Invoice " + invoice.path("number").asText()))
                .toList());
        late.ifPresent(unused -> paid.add(new Wire(Money.of(new BigDecimal("5000")), "WITH THANKS")));
        LocalDate day = LocalDate.parse(invoices.get(0).path("paymentDate").asText());
        chronicle.on(day, 9, () -> bank.report(account, paid));
        chronicle.on(day, 11, () -> {
            order("payment_run", Map.of());
            List<Wire> payouts = DemoClient.each(order("payout", Map.of()).path("steps"))
                    .filter(step -> step.path("account").asText().equals("payout"))
                    .map(step -> new Wire(
                            Money.of(new BigDecimal(step.path("credit").asText()))
                                    .negate(),
                            step.path("reference").asText()))
                    .toList();
            chronicle.on(day, 16, () -> bank.report(account, payouts));
        });
    }

    private JsonNode order(String kind, Map<String, String> terms) {
        return release(client.post("clerk", "/admin/orders", Map.of("kind", kind, "terms", terms)));
    }

    private JsonNode release(JsonNode order) {
        return client.post("approver", "/admin/orders/" + order.path("id").asLong() + "/approval", Map.of());
    }

    private static BigDecimal total(JsonNode invoice) {
        return new BigDecimal(invoice.path("total").asText());
    }
}

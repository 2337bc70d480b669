package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.Transaction;
import org.gridsettle.domain.refusal.Fault;

/** One entry (Ntry) of a camt message. A batch whose details are complete is taken apart. */
final class CamtEntry {

    private static final String[] OWN_AMOUNT = {"Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt"};

    private final XmlElement entry;
    private final CamtTransactions made;
    private final CamtValues values;
    private final ControlTotals checks;
    private final BigDecimal amount;
    private final boolean booked;

    CamtEntry(XmlElement entry, LocalDate reported, CamtValues values) {
        this.entry = entry;

        this.values = values;
        this.checks = values.checks();
        this.amount = values.signed(values.amount(entry.at("Amt")), entry);
        XmlElement status = entry.at("Sts/Cd", "Sts");
        XmlElement own = entry.at("Sts/Prtry");
        if (own.exists()) {
            checks.remark(
                    own.line(),
                    "the entry of " + amount.toPlainString() + " has the bank's own status \""
                            + Fault.printable(own.text()) + "\", and is not posted");
        } else if (!status.text().matches("BOOK|PDNG|INFO|FUTR")) {
            throw checks.malformed(status.line(), status.text(), "in Sts, expected BOOK, PDNG, INFO or FUTR");
        }
        this.booked = status.text().equals("BOOK");
        this.made = new CamtTransactions(entry, amount, reported, values);
    }

    long line() {
        return entry.line();
    }

    String currency() {
        return entry.at("Amt").currency();
    }

    BigDecimal amount() {
        return amount;
    }

    boolean isCredit() {
        return entry.at("CdtDbtInd").text().equals("CRDT");
    }

    boolean isBooked() {
        return booked;
    }

    boolean isReversal() {
        return isReversal(entry);
    }

    static boolean isReversal(XmlElement entry) {
        return entry.at("RvslInd").text().matches("true|1");
    }

    List<Transaction> transactions() {
        boolean complete = entry.all("NtryDtls").map(this::checkBatch).reduce(true, Boolean::logicalAnd);
        List<XmlElement> details = entry.all("NtryDtls/TxDtls").toList();
        BigDecimal charges = charges();
        if (details.size() < 2 && complete) {
            XmlElement detail = entry.at("NtryDtls/TxDtls");
            return holdsCharges(detail, charges)
                    ? List.of(made.of(detail, amount.subtract(charges), line()), made.fee(charges))
                    : List.of(made.of(detail, amount, line()));
        }
        Optional<List<BigDecimal>> parts = partsIn(currency(), details).filter(unused -> complete);
        Optional<BigDecimal> rest = parts.map(amounts -> amount.subtract(sum(amounts)));
        if (parts.isPresent()
                && entry.tree().noneMatch(element -> element.name().equals("Chrgs"))) {
            checks.compare(line(), "the batch entry's amount", amount, sum(parts.get()));
        }
        if (rest.filter(left -> left.signum() == 0 || left.compareTo(charges) == 0)
                .isEmpty()) {
            checks.remark(line(), "the details of this batch do not account for its amount, so it is taken as one sum");
            return List.of(made.of(entry.at(), amount, line()));
        }
        return Stream.concat(
                        IntStream.range(0, details.size())
                                .mapToObj(i -> made.of(
                                        details.get(i),
                                        parts.orElseThrow().get(i),
                                        details.get(i).line())),
                        rest.filter(left -> left.signum() != 0).map(made::fee).stream())
                .toList();
    }

    /** Negative, unless the bank refunds them. The entry's own figure is the total of its details'. */
    private BigDecimal charges() {
        return sum(chargeRecords()
                .filter(charge -> !charge.at("ChrgInclInd").text().matches("false|0"))
                .map(charge -> {
                    BigDecimal charged = values.amount(charge.at("Amt", "TtlChrgsAndTaxAmt"));
                    return charge.at("CdtDbtInd").text().equals("CRDT") ? charged : charged.negate();
                })
                .toList());
    }

    private Stream<XmlElement> chargeRecords() {
        return entry.all(entry.at("Chrgs").exists() ? "Chrgs" : "NtryDtls/TxDtls/Chrgs")
                .flatMap(charges -> charges.at("Rcrd").exists() ? charges.all("Rcrd") : Stream.of(charges))
                .filter(charge ->
                        charge.at("Amt", "TtlChrgsAndTaxAmt").currency().equals(currency()));
    }

    /** Charges may also be billed apart, or be those of another bank. They are inside only if the amounts, or the bank, say so. */
    private boolean holdsCharges(XmlElement detail, BigDecimal charges) {
        BigDecimal net = amount.subtract(charges);
        if (charges.signum() == 0 || net.signum() != amount.signum()) {
            return false;
        }
        List<BigDecimal> stated = Stream.of(
                        detail.all("AmtDtls/TxAmt/Amt"),
                        entry.all("AmtDtls/TxAmt/Amt"),
                        detail.all("AmtDtls/InstdAmt/Amt"),
                        entry.all("AmtDtls/InstdAmt/Amt"),
                        detail.all("Amt"))
                .flatMap(Function.identity())
                .filter(own -> own.currency().equals(currency()))
                .map(values::amount)
                .toList();
        return (!stated.isEmpty() && stated.get(0).compareTo(net.abs()) == 0)
                || chargeRecords()
                        .anyMatch(charge -> charge.at("ChrgInclInd").text().matches("true|1"));
    }

    /** Returns whether it lists all its transactions. */
    private boolean checkBatch(XmlElement group) {
        XmlElement batch = group.at("Btch");
        List<XmlElement> details = group.all("TxDtls").toList();
        BigDecimal listed = BigDecimal.valueOf(details.size());
        BigDecimal count = values.number(batch.at("NbOfTxs"));
        if (details.isEmpty() || (count != null && count.compareTo(listed) > 0)) {
            return details.isEmpty();
        }
        checks.compare(batch.line(), "the batch's count of transactions", count, listed);
        XmlElement total = batch.at("TtlAmt");
        partsIn(total.currency(), details)
                .ifPresent(amounts -> checks.compare(
                        batch.line(),
                        "the batch's total",
                        values.number(total),
                        sum(amounts).abs()));
        return true;
    }

    /** Empty unless each detail has an amount in that currency. */
    private Optional<List<BigDecimal>> partsIn(String currency, List<XmlElement> details) {
        List<BigDecimal> amounts = details.stream()
                .flatMap(detail -> Arrays.stream(OWN_AMOUNT)
                        .flatMap(detail::all)
                        .filter(own -> own.currency().equals(currency))
                        .limit(1)
                        .map(own -> values.signed(
                                values.amount(own), detail.at("CdtDbtInd").exists() ? detail : entry)))
                .toList();
        return Optional.of(amounts).filter(all -> all.size() == details.size());
    }

    private static BigDecimal sum(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}

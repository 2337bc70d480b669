package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks a camt report's counts and sums. Banks differ on whether they include what is not booked, and on their signs. */
record CamtSummary(CamtValues values, List<CamtEntry> all) {
    void check(XmlElement summary) {
        checkTotal(summary.at("TtlNtries"), "entries", entry -> true);
        checkTotal(summary.at("TtlCdtNtries"), "credits", CamtEntry::isCredit);
        checkTotal(summary.at("TtlDbtNtries"), "debits", entry -> !entry.isCredit());
        XmlElement holder = summary.at("TtlNtries/TtlNetNtry", "TtlNtries");
        BigDecimal net = values.total(holder.at("Amt", "TtlNetNtryAmt"));
        if (net != null) {
            boolean hasSide = holder.at("CdtDbtInd").exists();
            BigDecimal[] found = Stream.of(
                            sum(CamtEntry::isBooked, CamtEntry::amount),
                            sum(entry -> true, CamtEntry::amount),
                            // A credit that failed may be listed for information, and taken off.
                            sum(
                                    entry -> true,
                                    entry -> entry.isBooked() || !entry.isReversal()
                                            ? entry.amount()
                                            : entry.amount().negate()))
                    .map(figure -> hasSide || net.signum() < 0 ? figure : figure.abs())
                    .toArray(BigDecimal[]::new);
            values.checks()
                    .compare(
                            holder.line(),
                            "the net of the entries",
                            hasSide ? values.signed(net.abs(), holder) : net,
                            found);
        }
    }

    private void checkTotal(XmlElement total, String what, Predicate<CamtEntry> counted) {
        Function<Function<CamtEntry, BigDecimal>, Stream<BigDecimal>> bothWays =
                figure -> Stream.of(sum(counted.and(CamtEntry::isBooked), figure), sum(counted, figure));
        values.checks()
                .compare(
                        total.line(),
                        "the count of " + what,
                        values.number(total.at("NbOfNtries")),
                        bothWays.apply(entry -> BigDecimal.ONE).toArray(BigDecimal[]::new));
        values.checks()
                .compare(
                        total.line(),
                        "the sum of the " + what,
                        values.total(total.at("Sum")),
                        Stream.concat(bothWays.apply(entry -> entry.amount().abs()), bothWays.apply(CamtEntry::amount))
                                .toArray(BigDecimal[]::new));
    }

    private BigDecimal sum(Predicate<CamtEntry> counted, Function<CamtEntry, BigDecimal> figure) {
        return all.stream().filter(counted).map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}

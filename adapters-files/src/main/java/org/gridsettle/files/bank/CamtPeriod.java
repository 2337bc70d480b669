package org.gridsettle.files.bank;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.ReportHeading;

/** The days that a camt report covers. The day on which it was made is the last resort, since it may be fetched any time. */
record CamtPeriod(LocalDate first, LocalDate last) {
    static CamtPeriod of(XmlElement statement, XmlElement message, CamtBalances balances, CamtValues values) {
        XmlElement from = statement.at("FrToDt/FrDtTm");
        XmlElement to = statement.at("FrToDt/ToDtTm");
        SortedSet<LocalDate> booked = statement
                .all("Ntry")
                .filter(entry -> entry.at("Sts/Cd", "Sts").text().equals("BOOK"))
                .flatMap(entry ->
                        Stream.of(entry.at("BookgDt/Dt", "BookgDt/DtTm")).filter(XmlElement::exists))
                .map(date -> values.date(date, null))
                .collect(Collectors.toCollection(TreeSet::new));
        XmlElement created = statement.at("CreDtTm");
        LocalDate last = to.exists()
                ? lastDay(to, from, balances, values)
                : balances.closingDate()
                        .or(() -> statement.name().equals("Stmt") && !booked.isEmpty()
                                ? Optional.of(booked.last())
                                : Optional.empty())
                        .orElseGet(() -> values.date(created.exists() ? created : message.at("GrpHdr/CreDtTm"), null));
        LocalDate first = from.exists()
                ? firstDay(from, booked, values)
                : balances.firstDay().orElse(booked.isEmpty() ? last : booked.first());
        if (statement.name().equals("Stmt") && ChronoUnit.DAYS.between(first, last) >= ReportHeading.MOST_DAYS) {
            throw values.checks()
                    .malformed(
                            statement.line(),
                            null,
                            "the statement covers " + first + " to " + last + ", and the limit is "
                                    + ReportHeading.MOST_DAYS + " days");
        }
        return new CamtPeriod(first.isAfter(last) ? last : first, last);
    }

    /** A period that ends as a day begins does not take in that day. */
    private static LocalDate lastDay(XmlElement to, XmlElement from, CamtBalances balances, CamtValues values) {
        LocalDate date = values.date(to, null);
        boolean endsAtMidnight =
                values.moment(to).filter(date.atStartOfDay()::equals).isPresent()
                        && values.date(from, date).isBefore(date);
        return endsAtMidnight
                        && balances.closingDate()
                                .filter(date.minusDays(1)::equals)
                                .isPresent()
                ? date.minusDays(1)
                : date;
    }

    /** A bank's day may begin at its cut-off on the evening before. */
    private static LocalDate firstDay(XmlElement from, Set<LocalDate> booked, CamtValues values) {
        LocalDate date = values.date(from, null);
        boolean evening = values.moment(from)
                .filter(start -> start.toLocalTime().isAfter(LocalTime.NOON))
                .isPresent();
        return evening && !booked.contains(date) ? date.plusDays(1) : date;
    }
}

package org.gridsettle.files.bank;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the simple values of a camt message. */
record CamtValues(ControlTotals checks) {

    /** Null if the element is absent. */
    @Nullable
    BigDecimal number(XmlElement element) {
        if (element.exists() && !element.text().matches("\\+?(0{0,30}[0-9]{1,16}(\\.[0-9]{0,17})?|\\.[0-9]{1,17})")) {
            throw checks.malformed(
                    element.line(),
                    element.text(),
                    "in " + element.name() + ", expected a number such as 1234.50, with no sign");
        }
        return element.exists() ? new BigDecimal(element.text()) : null;
    }

    /** A summary's figure, to which some banks give a sign. */
    @Nullable
    BigDecimal total(XmlElement element) {
        return element.text().matches("-[0-9]{1,16}(\\.[0-9]{0,17})?")
                ? new BigDecimal(element.text())
                : number(element);
    }

    /** With as many decimals as its currency has, or more if they are not zeros. */
    BigDecimal amount(XmlElement element) {
        BigDecimal amount = number(element);
        if (amount == null) {
            throw checks.malformed(element.line(), null, "expected an amount (Amt), and there is none");
        }
        int decimals = checks.decimals(element.line(), element.currency());
        return amount.setScale(Math.max(decimals, amount.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    /** Negative if the parent says that it is a debit. */
    BigDecimal signed(BigDecimal amount, XmlElement parent) {
        XmlElement side = parent.at("CdtDbtInd");
        if (!side.text().matches("CRDT|DBIT")) {
            throw checks.malformed(side.line(), side.text(), "in CdtDbtInd, expected CRDT or DBIT");
        }
        return side.text().equals("DBIT") ? amount.negate() : amount;
    }

    /** The day as the bank writes it, which is its business day, whatever the offset. */
    LocalDate date(XmlElement element, @Nullable LocalDate whenAbsent) {
        if (!element.exists() && whenAbsent != null) {
            return whenAbsent;
        }
        try {
            return checks.inRange(
                    element.line(), LocalDate.parse(element.text().replaceFirst("(?s)(?<=^.{10})[TZ+ -].*", "")));
        } catch (DateTimeParseException malformed) {
            throw checks.malformed(element.line(), element.text(), "expected a date such as 2004-07-31");
        }
    }

    /** As the bank writes it, to the second. It serves only to put things in order, so one that cannot be read is no fault. */
    Optional<LocalDateTime> moment(XmlElement element) {
        try {
            return Optional.of(LocalDateTime.parse(
                    element.text().substring(0, Math.min(element.text().length(), "2004-07-31T00:00:00".length()))));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }
}

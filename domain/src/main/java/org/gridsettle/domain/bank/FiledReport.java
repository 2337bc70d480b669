package org.gridsettle.domain.bank;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * A report of one of the ISO's accounts, in dollars, as it is kept once its file has been imported.
 *
 * @param position its place among the file's reports
 * @param account in its {@linkplain BankDetails#plain plain} form
 * @param date the last day that it covers
 */
public record FiledReport(
        long file,
        int position,
        String account,
        BankFile.Channel channel,
        LocalDate date,
        @Nullable Money opening,
        @Nullable Money closing,
        ReportHeading heading,
        List<ListedTransaction> listings) {
    static final Comparator<FiledReport> AS_IMPORTED =
            Comparator.comparingLong(FiledReport::file).thenComparingInt(FiledReport::position);

    private static final Duration ONE_ISSUE = Duration.ofHours(1);

    public FiledReport {
        listings = List.copyOf(listings);
    }

    /** It has yet to be posted, so no entry stands for anything in it. */
    public static FiledReport of(long file, int position, BankFile.Channel channel, AccountReport report) {
        return new FiledReport(
                file,
                position,
                BankDetails.plain(report.account()),
                channel,
                report.date(),
                report.opening() == null ? null : Money.of(report.opening()),
                report.closing() == null ? null : Money.of(report.closing()),
                report.heading(),
                unposted(report.live() ? report.transactions() : List.of()));
    }

    /** Some transactions, of which there is at least one, with nothing known of the report that told of them. */
    public static FiledReport notifying(
            long file, int position, String account, BankFile.Channel channel, List<Transaction> transactions) {
        LocalDate day = transactions.get(0).booked();
        return new FiledReport(
                file,
                position,
                account,
                channel,
                day,
                null,
                null,
                ReportHeading.of(ReportHeading.Kind.NOTIFICATION, day),
                unposted(transactions));
    }

    private static List<ListedTransaction> unposted(List<Transaction> transactions) {
        return transactions.stream()
                .filter(transaction -> transaction.amount().signum() != 0)
                .map(transaction -> new ListedTransaction(transaction, List.of()))
                .toList();
    }

    public FiledReport with(List<ListedTransaction> posted) {
        return new FiledReport(file, position, account, channel, date, opening, closing, heading, posted);
    }

    public List<Transaction> transactions() {
        return listings.stream().map(ListedTransaction::transaction).toList();
    }

    /** A statement answers for its own period, even if it lists something that was booked on the weekend before. */
    public LocalDate dayOf(Transaction transaction) {
        LocalDate booked = transaction.booked();
        if (!isOfClosedDays()) {
            return booked;
        }
        return booked.isBefore(heading.firstDay()) ? heading.firstDay() : booked.isAfter(date) ? date : booked;
    }

    /** The days that it says something about. */
    public SortedSet<LocalDate> days() {
        SortedSet<LocalDate> days = new TreeSet<>(
                heading.isFinal()
                        ? heading.firstDay().datesUntil(date.plusDays(1)).toList()
                        : List.of(date));
        listings.forEach(listing -> days.add(dayOf(listing.transaction())));
        return days;
    }

    /** Whether it is a statement with a booked closing balance, or a page of one. */
    public boolean isOfClosedDays() {
        return heading.closesDay() || (heading.isFinal() && heading.page() > 0);
    }

    boolean overlaps(FiledReport other) {
        return !date.isBefore(other.heading.firstDay()) && !other.date.isBefore(heading.firstDay());
    }

    boolean is(FiledReport other) {
        return AS_IMPORTED.compare(this, other) == 0;
    }

    /** Negative if the bank made this one first, and zero if that cannot be told. */
    int compareCreation(FiledReport other) {
        LocalDateTime mine = heading.created();
        LocalDateTime theirs = other.heading.created();
        int order = mine == null || theirs == null ? 0 : mine.compareTo(theirs);
        // BAI2 gives only the minute, and numbers a day's files.
        boolean numbered = Stream.of(this, other)
                .allMatch(report -> report.channel == BankFile.Channel.BAI2
                        && report.heading.message().matches("[0-9]{1,18}"));
        return order == 0 && numbered
                ? Long.compare(Long.parseLong(heading.message()), Long.parseLong(other.heading.message()))
                : order;
    }

    boolean precedes(FiledReport other) {
        int order = compareCreation(other);
        return (order == 0 ? AS_IMPORTED.compare(this, other) : order) < 0;
    }

    /** Whether both are pages under one name. Some banks use one name every day, so the day or the moment must agree too. */
    boolean isPagedWith(FiledReport other) {
        return heading.page() > 0
                && other.heading.page() > 0
                && heading.kind() == other.heading.kind()
                && heading.statement().equals(other.heading.statement())
                && (wasCreatedWith(other) || (heading.isFinal() && date.equals(other.date)));
    }

    /** A statement that is issued again may break its pages elsewhere, so only pages that were made together surely fit. */
    boolean wasIssuedWith(FiledReport other) {
        return heading.created() == null
                || other.heading.created() == null
                || Duration.between(heading.created(), other.heading.created())
                                .abs()
                                .compareTo(ONE_ISSUE)
                        <= 0;
    }

    boolean isPageBefore(FiledReport next) {
        return heading.page() + 1 == next.heading.page()
                && (wasIssuedWith(next) || (!heading.closesDay() && closing != null && closing.equals(next.opening)));
    }

    /** The same message or page once more, in whatever wrapping. */
    boolean isCopyOf(FiledReport other) {
        boolean sameMessage = !heading.message().isEmpty()
                && heading.message().equals(other.heading.message())
                && heading.statement().equals(other.heading.statement())
                && wasCreatedWith(other);
        return channel == other.channel
                && heading.page() == other.heading.page()
                && (sameMessage || isPagedWith(other))
                && content().equals(other.content());
    }

    private boolean wasCreatedWith(FiledReport other) {
        return heading.created() != null && heading.created().equals(other.heading.created());
    }

    private List<List<Object>> content() {
        return transactions().stream()
                .map(each -> List.<Object>of(each.money(), each.booked(), each.bankReferences(), each.remittance()))
                .toList();
    }
}

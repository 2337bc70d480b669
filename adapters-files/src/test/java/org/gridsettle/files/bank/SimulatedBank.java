package org.gridsettle.files.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridsettle.domain.bank.Payout;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.domain.number.Money;

/**
 * A bank that knows the true wires, and reports them as badly as real ones do: in either format, twice, late, out of
 * order, in pages and lump sums, wrongly and then corrected, and with references that are missing or reused.
 */
final class SimulatedBank {
    enum Kind {
        RECEIPT,
        /** It will be returned. Its amount is like no other's. */
        DOOMED,
        RETURN,
        PAYOUT,
        /** It never happened. */
        MISTAKE
    }

    /** The whole truth about one transaction, of which a report tells some. */
    record Wire(int serial, Kind kind, PartyId party, LocalDate day, ReportedLine line) {
        Money amount() {
            return line.amount();
        }
    }

    /**
     * A file on its way.
     *
     * @param transactions for each transaction that a reader finds in it, the wires that it tells of
     * @param corrects the mistakes that it puts right
     */
    record Mail(String text, List<List<Wire>> transactions, List<Wire> corrects) {}

    final List<Wire> wires = new ArrayList<>();
    final List<Mail> outbox = new ArrayList<>();
    Money balance = Money.ZERO;

    private final Random random;
    private final BankPress press = new BankPress();
    private final List<Wire> ofToday = new ArrayList<>();
    private final List<Wire> mistakes = new ArrayList<>();
    private final List<Wire> doomed = new ArrayList<>();
    private LocalDate today;
    private Money opening = Money.ZERO;
    private int serial;

    SimulatedBank(Random random, LocalDate today) {
        this.random = random;
        this.today = today;
    }

    /** Most are of a few round amounts, so that equal payments meet. */
    void receive(PartyId party, String invoice) {
        boolean comesBack = chance(12);
        Money amount = new Money(
                comesBack ? 700_000 + serial : chance(5) ? 1 + random.nextInt(500_000) : 10_000L << random.nextInt(3));
        Wire wire = book(
                comesBack ? Kind.DOOMED : Kind.RECEIPT,
                party,
                line(amount, false, chance(2) ? Treasury.nameOf(party) : "", chance(4) ? "JULY" : invoice));
        if (comesBack) {
            doomed.add(wire);
        }
    }

    void pay(Payout payout) {
        book(Kind.PAYOUT, payout.party(), line(payout.amount().negate(), false, "", payout.reference()));
    }

    void returnOne() {
        if (!doomed.isEmpty()) {
            Wire original = doomed.remove(0);
            ReportedLine line = original.line();
            book(
                    Kind.RETURN,
                    original.party(),
                    new ReportedLine(
                            line.amount().negate(),
                            true,
                            chance(2) ? line.reference() : "R" + serial,
                            "",
                            line.sender(),
                            line.remittance(),
                            "",
                            List.of()));
        }
    }

    /** Of some of today's wires, and now and then of an earlier day's. */
    void notifyOfSome() {
        if (!wires.isEmpty()) {
            LocalDate day = chance(6)
                    ? wires.get(Math.max(0, wires.size() - 1 - random.nextInt(12)))
                            .day()
                    : today;
            List<Wire> some = wires.subList(Math.max(0, wires.size() - 40), wires.size()).stream()
                    .filter(wire -> wire.day().equals(day) && chance(2))
                    .toList();
            send(chance(2) ? press.intraday(day, told(some)) : press.notification(day, told(some)), some, List.of());
        }
    }

    /** A wire that never came, or that came with another amount or from another party. */
    void misreport(PartyId party, String invoice) {
        Money amount = new Money(chance(2) ? 10_000 : 900_000 + serial);
        Wire mistake = new Wire(
                ++serial,
                Kind.MISTAKE,
                party,
                today,
                new ReportedLine(amount, false, "M" + serial, "", Treasury.nameOf(party), invoice, "", List.of()));
        mistakes.add(mistake);
        List<Wire> listed = Stream.concat(ofToday.stream(), Stream.of(mistake)).toList();
        List<ReportedLine> lines =
                Stream.concat(told(ofToday).stream(), Stream.of(mistake.line())).toList();
        send(press.intraday(today, lines), listed, List.of());
    }

    void endDay(LocalDate next) {
        Collections.shuffle(ofToday, random);
        if (mistakes.isEmpty()) {
            sendStatement();
        } else if (chance(2)) {
            send(press.correction(today, opening, told(ofToday)), ofToday, mistakes);
        } else {
            send(press.deletion(today), List.of(), mistakes);
            sendStatement();
        }
        if (chance(4)) {
            sendStatement();
        }
        ofToday.clear();
        mistakes.clear();
        opening = balance;
        today = next;
    }

    /** Returns what is still to be returned, and closes the day. */
    void close(LocalDate next) {
        while (!doomed.isEmpty()) {
            returnOne();
        }
        endDay(next);
    }

    private void sendStatement() {
        List<Wire> listed = List.copyOf(ofToday);
        List<Wire> batch = listed.stream()
                .filter(wire -> wire.kind() == Kind.RECEIPT && chance(2))
                .toList();
        switch (random.nextInt(5)) {
            case 0, 1 -> send(press.bai2Statement(today, opening, told(listed)), listed, List.of());
            case 2 -> sendPages(listed);
            default -> sendWithBatch(listed, batch.size() > 1 && chance(2) ? batch : List.of());
        }
    }

    private void sendPages(List<Wire> listed) {
        int size = 1 + random.nextInt(4);
        List<List<Wire>> pages = IntStream.rangeClosed(0, Math.max(0, listed.size() - 1) / size)
                .mapToObj(page -> listed.subList(page * size, Math.min(listed.size(), (page + 1) * size)))
                .toList();
        List<String> files =
                press.camtPages(today, opening, pages.stream().map(this::told).toList(), chance(2));
        IntStream.range(0, files.size()).forEach(page -> send(files.get(page), pages.get(page), List.of()));
    }

    /** The batch's details are inside its entry or, if no party is in it twice, in a notification that the entry names. */
    private void sendWithBatch(List<Wire> listed, List<Wire> batch) {
        List<Wire> singles =
                listed.stream().filter(wire -> !batch.contains(wire)).toList();
        List<ReportedLine> lines = new ArrayList<>(told(singles));
        List<List<Wire>> transactions =
                new ArrayList<>(singles.stream().map(List::of).toList());
        if (batch.size() > 1 && batch.stream().map(Wire::party).distinct().count() == batch.size()) {
            lines.add(ReportedLine.lumpSum("L" + ++serial, press.nextMessage(), told(batch)));
            transactions.add(batch);
            send(press.notification(today, told(batch)), batch, List.of());
        } else if (!batch.isEmpty()) {
            lines.add(ReportedLine.lumpSum("L" + ++serial, "", told(batch)));
            batch.forEach(wire -> transactions.add(List.of(wire)));
        }
        outbox.add(new Mail(press.camtStatement(today, opening, lines), transactions, List.of()));
    }

    private void send(String text, List<Wire> listed, List<Wire> corrects) {
        outbox.add(new Mail(text, listed.stream().map(List::of).toList(), List.copyOf(corrects)));
    }

    /** Each report leaves out what it pleases, and says nothing false. */
    private List<ReportedLine> told(List<Wire> listed) {
        return listed.stream()
                .map(Wire::line)
                .map(line -> {
                    boolean bare = chance(5);
                    return new ReportedLine(
                            line.amount(),
                            line.isReturn(),
                            chance(5) ? "" : line.reference(),
                            chance(2) ? "" : line.uetr(),
                            bare ? "" : line.sender(),
                            bare ? "" : line.remittance(),
                            "",
                            List.of());
                })
                .toList();
    }

    private ReportedLine line(Money amount, boolean isReturn, String sender, String remittance) {
        String reference = chance(4) ? "BATCH" + random.nextInt(2) : chance(6) ? "" : "W" + serial;
        return new ReportedLine(
                amount, isReturn, reference, chance(3) ? "uetr-" + serial : "", sender, remittance, "", List.of());
    }

    private Wire book(Kind kind, PartyId party, ReportedLine line) {
        Wire wire = new Wire(++serial, kind, party, today, line);
        wires.add(wire);
        ofToday.add(wire);
        balance = balance.plus(line.amount());
        return wire;
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}

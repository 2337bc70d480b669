package org.gridsettle.domain.tariff;

import java.util.List;
import java.util.function.Predicate;
import org.gridsettle.domain.calendar.Hour;
import org.gridsettle.domain.charge.Charge;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.charge.DaySummary;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.charge.LineKey;
import org.gridsettle.domain.explanation.Figure;
import org.gridsettle.domain.explanation.Tally;
import org.gridsettle.domain.market.PartyId;

/** What one calculator reads of a trading day, and where it writes. */
public final class Day extends DayInputs {
    static final Predicate<LineKey> EVERY_LINE = line -> true;

    private final String name;
    private final List<ChargeType> charges;
    private final List<Determinant> determinants;
    private final DayBook book;
    private final Predicate<LineKey> wanted;

    Day(DayData data, ChargeCalculator calculator, DayBook book, Predicate<LineKey> wanted) {
        super(data, Declarations.nameOf(calculator), calculator.readsEachDay());
        this.name = Declarations.nameOf(calculator);
        this.charges = calculator.charges();
        this.determinants = calculator.addsUp();
        this.book = book;
        this.wanted = wanted;
    }

    /** False if nobody will look at these lines, as when one other line is being explained. To skip them saves time, and is never needed. */
    public boolean wants(ChargeType charge, Hour hour, String location) {
        return wanted.equals(EVERY_LINE) || wanted.test(new LineKey(charge, hour.number(), location));
    }

    public Posting hourly(ChargeType charge, Hour hour, String location) {
        return book.lines().posting(declared(charge, Charge.Period.HOUR), hour, location);
    }

    public Posting hourly(ChargeType charge, Hour hour) {
        return hourly(charge, hour, PostedLines.NO_LOCATION);
    }

    public Posting daily(ChargeType charge) {
        return book.lines().posting(declared(charge, Charge.Period.DAY), null, PostedLines.NO_LOCATION);
    }

    /** For a monthly charge that is worked out hour by hour. Its amounts become no lines. */
    public Posting towardMonth(ChargeType charge, Hour hour, String location) {
        return new Posting(declared(charge, Charge.Period.MONTH), date(), hour, location, (line, working) -> {});
    }

    /** What all the hourly lines that have been posted come to. */
    public Figure allHourlyLines() {
        require(Input.Lines.POSTED_EARLIER);
        return book.lines().hourlyTotal();
    }

    /** What each party's lines of some charges come to, hour by hour. */
    public List<Tally<PartyId>> postedByHour(List<ChargeType> charges) {
        require(Input.Lines.POSTED_EARLIER);
        return book.lines().byHour(charges, hours().size());
    }

    public void add(Determinant determinant, PartyId party, Figure figure) {
        Declarations.require(determinants, determinant, name);
        book.add(determinant, PostedLines.NO_LOCATION, party, figure);
    }

    public void add(Determinant determinant, String location, Tally<PartyId> figures) {
        Declarations.require(determinants, determinant, name);
        book.add(determinant, location, figures);
    }

    /** Leaves some figures that belong together in the summary. The detail tells them from the party's others at that location. */
    public void addItem(Determinant determinant, String location, PartyId party, String detail, List<Figure> figures) {
        Declarations.require(determinants, determinant, name);
        book.addItem(new DaySummary.Item(determinant.name(), location, party, detail), figures);
    }

    /** Tells the run how much of the day's meter data is estimated. */
    public void report(Estimates estimates) {
        book.report(estimates);
    }

    private ChargeType declared(ChargeType charge, Charge.Period period) {
        return Declarations.requirePosted(charges, charge, period, name);
    }
}

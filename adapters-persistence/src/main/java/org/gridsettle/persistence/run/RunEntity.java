package org.gridsettle.persistence.run;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.gridsettle.application.access.Rejection;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.calendar.Days;
import org.gridsettle.domain.charge.Estimates;
import org.gridsettle.domain.rate.RateChange;
import org.gridsettle.domain.refusal.Fault;
import org.gridsettle.domain.refusal.Refusal;
import org.gridsettle.domain.run.Outcome;
import org.gridsettle.domain.statement.Stage;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.persistence.access.ActorColumns;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "run")
class RunEntity {
    @Embeddable
    record EstimateColumns(long intervals, long estimatedIntervals, BigDecimal mwh, BigDecimal estimatedMwh) {}

    @Embeddable
    record RateColumns(String rate, String subject, LocalDate validFrom, BigDecimal perMwh) {}

    @Embeddable
    record FaultColumns(
            @Nullable String fileName,
            @Nullable Long line,
            @Nullable String columnName,
            @Nullable String found,
            String cause) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    /** Of its month. */
    LocalDate firstDay;

    @Enumerated(EnumType.STRING)
    Stage stage;

    LocalDate fromDay;
    LocalDate toDay;
    long basis;

    @Nullable
    Long rerunRequest;

    @Nullable
    Long repeats;

    long inputVersion;
    String productVersion;
    String tariff;
    int edition;
    ActorColumns startedBy;
    Instant startedAt;

    /** Never a status that follows from other rows, such as published. */
    @Enumerated(EnumType.STRING)
    Run.Status status;

    /** The retries since a day was last stored. */
    int attempt;

    int daysSettled;

    @Nullable
    Instant endedAt;

    boolean moreFaults;

    @Nullable
    EstimateColumns estimates;

    @ElementCollection
    @CollectionTable(name = "run_total", joinColumns = @JoinColumn(name = "run"))
    @OrderColumn(name = "position")
    List<ChargeTotalColumns> totals = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "run_rate", joinColumns = @JoinColumn(name = "run"))
    @OrderColumn(name = "position")
    List<RateColumns> rates = new ArrayList<>();

    @ElementCollection
    @CollectionTable(name = "run_fault", joinColumns = @JoinColumn(name = "run"))
    @OrderColumn(name = "position")
    List<FaultColumns> faults = new ArrayList<>();

    Run run(Run.Status shownStatus, Run.@Nullable Publication publication, @Nullable Rejection rejection) {
        Refusal refusal = status != Run.Status.REFUSED
                ? null
                : new Refusal(
                        faults.stream()
                                .map(fault -> new Fault(
                                        fault.fileName(),
                                        fault.line(),
                                        fault.columnName(),
                                        fault.found(),
                                        fault.cause()))
                                .toList(),
                        moreFaults);
        return new Run(
                id,
                order(),
                productVersion,
                startedBy.actor(),
                startedAt,
                shownStatus,
                daysSettled,
                endedAt,
                refusal,
                publication,
                rejection);
    }

    Run.Order order() {
        return new Run.Order(
                stage,
                new Days(fromDay, toDay),
                inputVersion,
                basis,
                rerunRequest,
                repeats,
                new EditionId(tariff, edition));
    }

    Outcome outcome() {
        EstimateColumns counts = requireNonNull(estimates);
        return new Outcome(
                YearMonth.from(firstDay),
                rates.stream()
                        .map(rate -> new RateChange(rate.rate(), rate.subject(), rate.validFrom(), rate.perMwh()))
                        .toList(),
                totals.stream().map(ChargeTotalColumns::total).toList(),
                new Estimates(counts.intervals(), counts.estimatedIntervals(), counts.mwh(), counts.estimatedMwh()));
    }

    void addRates(Outcome outcome) {
        outcome.rates()
                .forEach(rate -> rates.add(new RateColumns(rate.rate(), rate.subject(), rate.from(), rate.value())));
    }

    void addFaults(Refusal refusal) {
        refusal.faults()
                .forEach(fault -> faults.add(
                        new FaultColumns(fault.file(), fault.line(), fault.column(), fault.value(), fault.cause())));
        moreFaults = refusal.hasMore();
    }

    void endAsDraft(Estimates counts, Instant at) {
        estimates = new EstimateColumns(
                counts.intervals(), counts.estimatedIntervals(), counts.mwh(), counts.estimatedMwh());
        end(Run.Status.DRAFT, at);
    }

    void end(Run.Status how, Instant at) {
        status = how;
        endedAt = at;
    }
}

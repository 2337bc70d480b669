package org.gridsettle.bootstrap.service;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridsettle.application.delivery.DeliveryStore;
import org.gridsettle.application.delivery.Message;
import org.gridsettle.application.overview.Vitals;
import org.gridsettle.application.run.Run;
import org.gridsettle.domain.market.Keyword;
import org.jboss.logging.Logger;

/** Gives Prometheus the market's vital figures. One reading serves a whole scrape. */
@Singleton
class Gauges implements MeterBinder {
    private static final Logger LOG = Logger.getLogger(Gauges.class);
    private static final Duration FRESH = Duration.ofSeconds(10);

    private final Provider<Vitals> vitals;
    private final Provider<DeliveryStore> deliveries;
    private final Clock clock;
    private final Map<Message.Channel, DeliveryStore.Failures> failures = new EnumMap<>(Message.Channel.class);
    private Instant readAt = Instant.MIN;
    private Optional<Vitals.Reading> reading = Optional.empty();

    Gauges(Provider<Vitals> vitals, Provider<DeliveryStore> deliveries, Clock clock) {
        this.deliveries = deliveries;
        this.vitals = vitals;
        this.clock = clock;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (Run.Status status : EnumSet.range(Run.Status.QUEUED, Run.Status.FAILED)) {
            gauge("runs", "Runs by how they stand or ended", now -> now.runs().getOrDefault(status, 0L))
                    .tag("status", status == Run.Status.DRAFT ? "settled" : Keyword.of(status))
                    .register(registry);
        }
        Stream.of(
                        gauge("imports", "Versions of the inputs", Vitals.Reading::imports),
                        gauge(
                                "oldest.job.seconds",
                                "How long the oldest run has been under way",
                                now -> now.oldestJob().toSeconds()),
                        gauge(
                                "estimated.ratio",
                                "The share of the newest run's readings that were estimated",
                                Vitals.Reading::shareEstimated),
                        gauge("disputes.open", "Disputes that are undecided", Vitals.Reading::openDisputes),
                        gauge("deadlines.missed", "Tasks of the agenda that are late", Vitals.Reading::deadlinesMissed),
                        gauge(
                                "unpaid.dollars",
                                "What debtors owe on invoices",
                                now -> now.unpaid().dollars()),
                        gauge(
                                "overdue.dollars",
                                "What of that is past its Payment Date",
                                now -> now.overdue().dollars()),
                        gauge(
                                "reconciliation.open.items",
                                "Items that make the ledger's cash differ from the bank's",
                                now -> now.cash().openItems()),
                        gauge(
                                "reconciliation.open.dollars",
                                "What those come to, without their signs",
                                now -> now.cash().unreconciled().dollars()),
                        gauge(
                                "reconciliation.missing.statements",
                                "Runs of Business Days with no bank statement, and gaps between balances",
                                now -> now.cash().statementsMissing()))
                .forEach(gauge -> gauge.register(registry));
        for (Message.Channel channel : Message.Channel.values()) {
            Stream.of(
                            gauge(
                                    "deliveries.retrying",
                                    "Deliveries that have failed, and are still tried",
                                    unused -> failuresOf(channel).retrying()),
                            gauge(
                                    "deliveries.failed",
                                    "Deliveries that were given up",
                                    unused -> failuresOf(channel).givenUp()))
                    .forEach(gauge -> gauge.tag("channel", Keyword.of(channel)).register(registry));
        }
    }

    /** As of the last reading. */
    private synchronized DeliveryStore.Failures failuresOf(Message.Channel channel) {
        return requireNonNull(failures.get(channel));
    }

    /** With no database it has no value, which is not the same as zero. */
    private Gauge.Builder<Supplier<Number>> gauge(
            String name, String meaning, Function<Vitals.Reading, Number> figure) {
        return Gauge.builder("gridsettle." + name, () -> read().map(figure).orElse(null))
                .description(meaning);
    }

    private synchronized Optional<Vitals.Reading> read() {
        if (Duration.between(readAt, clock.instant()).abs().compareTo(FRESH) > 0) {
            try {
                reading = Optional.of(vitals.get().read());
                for (Message.Channel channel : Message.Channel.values()) {
                    failures.put(channel, deliveries.get().failures(channel));
                }
            } catch (RuntimeException unavailable) {
                LOG.warn("The market's figures could not be read", unavailable);
                reading = Optional.empty();
            }
            readAt = clock.instant();
        }
        return reading;
    }
}

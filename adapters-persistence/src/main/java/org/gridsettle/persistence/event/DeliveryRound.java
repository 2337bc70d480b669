package org.gridsettle.persistence.event;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import org.gridsettle.application.delivery.DeliverySender;
import org.gridsettle.application.delivery.EventDispatcher;
import org.jboss.logging.Logger;

/** Each round falls to one replica. It only starts the attempts, so it keeps no worker from a close. Quartz stores this class's name. */
@ApplicationScoped
class DeliveryRound {

    private static final Logger LOG = Logger.getLogger(DeliveryRound.class);

    private final EventDispatcher dispatcher;
    private final DeliverySender sender;

    DeliveryRound(EventDispatcher dispatcher, DeliverySender sender) {
        this.dispatcher = dispatcher;
        this.sender = sender;
    }

    @Scheduled(
            identity = "deliveries",
            cron = "${gridsettle.delivery.cron}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    @SuppressWarnings("FutureReturnValueIgnored") // Its failure is logged.
    void run() {
        dispatcher.dispatch();
        sender.sendDue().whenComplete((unused, failure) -> {
            if (failure != null) {
                LOG.warn("Sending stopped short, and a later round will go on with it", failure);
            }
        });
    }
}

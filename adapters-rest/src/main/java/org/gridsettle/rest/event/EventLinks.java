package org.gridsettle.rest.event;

import java.util.Objects;
import org.gridsettle.application.event.Event;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.page.Link;

/** Where to read what an event is about. */
final class EventLinks {

    private EventLinks() {}

    static String inApi(Event event) {
        String about = event.reference();
        String party = Objects.toString(event.party(), "");
        Link link =
                switch (event.type()) {
                    case STATEMENTS_PUBLISHED, DISPUTE_DEADLINE ->
                        Link.to("/statements").with("party", party).with("month", about);
                    case INVOICE_ISSUED, PAYMENT_DEADLINE -> Link.to("/invoices", about);
                    case DISPUTE_ANSWERED, DISPUTE_WAITING -> Link.to("/disputes", about);
                    case RERUN_ANSWERED, RERUN_WAITING -> Link.to("/rerun-requests", about);
                    case ACCOUNT_CHANGED, PAYMENT_LATE, EXPOSURE_HIGH -> Link.to("/accounts", party);
                    case BANK_DETAILS_CHANGED ->
                        Link.to("/notices").with("party", party).with("kind", "account");
                    case BANK_FAILED, PAYMENT_DELAY_ANNOUNCED ->
                        Link.to("/payment-notices").with("paymentDate", about);
                    case CALENDAR_POSTED -> Link.to("/calendars", about).with("edition", "posted");
                    case CALENDAR_FINAL -> Link.to("/calendars", about);
                    case PROCEEDING_MOVED, PROCEEDING_WAITING -> Link.to("/proceedings", about);
                    case CONTACTS_CHANGED -> Link.to("/contacts").with("party", party);
                    case WEBHOOKS_CHANGED -> Link.to("/webhooks").with("party", party);
                    case RUN_WAITING -> Link.to("/admin/runs", about);
                    case ORDER_WAITING -> Link.to("/admin/orders", about);
                    case CLEARING_WAITING -> Link.to("/admin/rounding/clearings");
                    case TASK_DUE -> Link.to("/admin/agenda");
                };
        return "/api/v1" + link.href();
    }

    /** Where an event leaves out the bank's particulars, this leads to the notice that has them. */
    static String inPortal(Event event) {
        String about = event.reference();
        PartyId party = event.party();
        Link link =
                switch (event.type()) {
                    case STATEMENTS_PUBLISHED, DISPUTE_DEADLINE ->
                        Link.to("/statements").with("party", party).with("month", about);
                    case INVOICE_ISSUED, PAYMENT_DEADLINE -> Link.to("/invoices", about);
                    case DISPUTE_ANSWERED, DISPUTE_WAITING -> Link.to("/disputes", about);
                    case RERUN_ANSWERED, RERUN_WAITING -> Link.to("/reruns");
                    case ACCOUNT_CHANGED, PAYMENT_LATE, EXPOSURE_HIGH ->
                        Link.to("/account").with("party", party);
                    case BANK_DETAILS_CHANGED, BANK_FAILED ->
                        Link.to("/notices").with("party", party);
                    case PAYMENT_DELAY_ANNOUNCED -> Link.to("/payment-dates").with("date", about);
                    case CALENDAR_POSTED ->
                        Link.to("/calendar").with("month", about + "-01").with("edition", "posted");
                    case CALENDAR_FINAL -> Link.to("/calendar").with("month", about + "-01");
                    case PROCEEDING_MOVED, PROCEEDING_WAITING -> Link.to("/proceedings", about);
                    case CONTACTS_CHANGED -> Link.to("/contacts");
                    case WEBHOOKS_CHANGED -> Link.to("/webhooks");
                    case RUN_WAITING -> Link.to("/runs", about);
                    case ORDER_WAITING -> Link.to("/orders", about);
                    case CLEARING_WAITING -> Link.to("/approvals");
                    case TASK_DUE -> Link.to("/");
                };
        return link.href();
    }
}

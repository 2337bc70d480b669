package org.gridsettle.bootstrap.service;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.gridsettle.application.access.Idempotency;
import org.gridsettle.application.audit.AuditTrail;
import org.gridsettle.application.bank.BankReconciliations;
import org.gridsettle.application.calendar.CalendarKeeping;
import org.gridsettle.application.calendar.CalendarStore;
import org.gridsettle.application.calendar.Calendars;
import org.gridsettle.application.calendar.IssuedCalendars;
import org.gridsettle.application.dispute.Disputes;
import org.gridsettle.application.input.Inputs;
import org.gridsettle.application.invoice.InvoiceStore;
import org.gridsettle.application.ledger.Bookkeeper;
import org.gridsettle.application.notice.Notices;
import org.gridsettle.application.order.OrderStore;
import org.gridsettle.application.payment.PaymentRound;
import org.gridsettle.application.proceeding.ProceedingStore;
import org.gridsettle.application.rerun.RerunStore;
import org.gridsettle.application.run.RunDays;
import org.gridsettle.application.run.RunStore;
import org.gridsettle.application.run.Runs;
import org.gridsettle.application.schedule.Agenda;
import org.gridsettle.application.schedule.BankTasks;
import org.gridsettle.application.schedule.PaymentTasks;
import org.gridsettle.application.schedule.ProceedingTasks;
import org.gridsettle.application.schedule.Scheduler;
import org.gridsettle.application.statement.StatementStore;

/** The calendar, and what falls due by it. */
@Singleton
class CalendarWiring {
    @Produces
    @Singleton
    Calendars calendars(CalendarStore store, Inputs inputs, Clock clock) {
        return new Calendars(store, inputs, clock);
    }

    @Produces
    @Singleton
    CalendarKeeping calendarKeeping(
            CalendarStore store,
            Calendars calendars,
            Inputs inputs,
            Notices notices,
            AuditTrail audit,
            Idempotency idempotency,
            Clock clock) {
        return new CalendarKeeping(store, calendars, inputs, notices, audit, idempotency, clock);
    }

    @Produces
    @Singleton
    Agenda agenda(
            Inputs inputs,
            Calendars calendars,
            RunStore runs,
            RunDays days,
            StatementStore statements,
            Disputes disputes,
            RerunStore reruns,
            Bookkeeper bookkeeper,
            OrderStore orders,
            ProceedingStore proceedings,
            BankReconciliations reconciliations) {
        return new Agenda(
                inputs,
                calendars,
                runs,
                days,
                statements,
                disputes,
                reruns,
                List.of(
                        new PaymentTasks(bookkeeper, orders),
                        new ProceedingTasks(proceedings),
                        new BankTasks(reconciliations::all)));
    }

    @Produces
    @Singleton
    Scheduler scheduler(
            Agenda agenda,
            Inputs inputs,
            Runs runs,
            Calendars calendars,
            CalendarKeeping keeping,
            StatementStore statements,
            PaymentRound payments,
            Notices notices) {
        return new Scheduler(agenda, inputs, runs, calendars, keeping, statements, payments, notices);
    }

    @Produces
    @Singleton
    IssuedCalendars issuedCalendars(
            Calendars calendars, StatementStore statements, InvoiceStore invoices, Inputs inputs) {
        return new IssuedCalendars(calendars, statements, invoices, inputs);
    }
}

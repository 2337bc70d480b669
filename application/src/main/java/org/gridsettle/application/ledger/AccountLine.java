package org.gridsettle.application.ledger;

import java.time.LocalDate;
import org.gridsettle.domain.number.Money;
import org.jspecify.annotations.Nullable;

/**
 * One line of a party's account, as a bank statement would have it. Neither the charge nor the payment is negative.
 *
 * @param invoice the number of the invoice that it is about, if there is one
 * @param charge what raised the balance: an invoice, interest, or a payout of what the party was owed
 * @param payment what lowered it: a payment, or a credit
 * @param balance after this line; positive if owed by the party
 */
public record AccountLine(
        LocalDate date, String description, @Nullable String invoice, Money charge, Money payment, Money balance) {}

package org.gridsettle.domain.market;

/** Where debtors wire what they owe (SABP 5(c)). */
public record ClearingAccount(String bank, String routingNumber, String account) {}

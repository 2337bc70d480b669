package org.gridsettle.domain.invoice;

/** The two postal addresses that an invoice prints. Each is empty if it is not known, and has a line break between its lines. */
public record InvoiceAddresses(String issuer, String party) {}

package org.gridsettle.domain.bank;

/**
 * An address in the parts that ISO 20022 calls structured. Each but the town and the country may be empty.
 *
 * @param country its two letters in ISO 3166
 */
public record PostalAddress(
        String street, String buildingNumber, String postCode, String town, String state, String country) {}

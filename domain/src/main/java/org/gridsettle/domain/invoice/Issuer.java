package org.gridsettle.domain.invoice;

import java.time.ZoneId;
import org.gridsettle.domain.market.ClearingAccount;
import org.jspecify.annotations.Nullable;

/** The ISO, as an invoice names it. The zone is that of the time for payment. */
public record Issuer(String name, ZoneId zone, @Nullable ClearingAccount clearingAccount) {}

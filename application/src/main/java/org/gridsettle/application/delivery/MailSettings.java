package org.gridsettle.application.delivery;

import java.util.Map;
import org.gridsettle.application.access.Caller;

/**
 * What the operator has said about mail.
 *
 * @param portal the portal's public address, with no final slash
 * @param staffAddresses where each role hears of its work. A role without one gets no mail.
 */
public record MailSettings(boolean hasServer, String portal, Map<Caller.Role, String> staffAddresses) {

    public static final MailSettings NO_SERVER = new MailSettings(false, "", Map.of());

    public MailSettings {
        staffAddresses = Map.copyOf(staffAddresses);
    }
}

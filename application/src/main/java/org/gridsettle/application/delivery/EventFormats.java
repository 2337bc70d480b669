package org.gridsettle.application.delivery;

import org.gridsettle.application.event.Event;

/** How the API and the portal present an event. */
public interface EventFormats {

    /** A webhook's body, which is also what polling gives. */
    String json(Event event);

    /** The portal's page about it, from its first slash. */
    String portalPath(Event event);
}

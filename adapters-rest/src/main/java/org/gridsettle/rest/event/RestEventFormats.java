package org.gridsettle.rest.event;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import org.gridsettle.application.delivery.EventFormats;
import org.gridsettle.application.event.Event;

@Singleton
class RestEventFormats implements EventFormats {

    private final ObjectMapper mapper;

    RestEventFormats(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    @Override
    public String json(Event event) {
        return mapper.valueToTree(EventJson.of(event)).toString();
    }

    @Override
    public String portalPath(Event event) {
        return EventLinks.inPortal(event);
    }
}

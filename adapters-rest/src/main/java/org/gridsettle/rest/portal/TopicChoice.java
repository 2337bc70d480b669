package org.gridsettle.rest.portal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.domain.market.PartyId;
import org.gridsettle.rest.event.TopicKeywords;
import org.gridsettle.rest.page.Entry;
import org.gridsettle.rest.page.Posted;
import org.jspecify.annotations.Nullable;

/** The topics of a contact or a webhook: boxes to tick in a form, and words in a table. */
final class TopicChoice {

    private static final String FIELD = "topic";

    private TopicChoice() {}

    static Entry boxes(Entry form, Set<Topic> offered, Set<Topic> ticked) {
        offered.forEach(topic -> form.box(FIELD, topic.title(), Keyword.of(topic), ticked.contains(topic)));
        return form;
    }

    static @Nullable List<Topic> ticked(Posted form) {
        return TopicKeywords.parse(form.all(FIELD));
    }

    static String words(Set<Topic> topics, @Nullable PartyId owner) {
        return topics.containsAll(owner == null ? EnumSet.allOf(Topic.class) : Topic.ofParties())
                ? "Everything"
                : topics.stream().map(Topic::title).collect(Collectors.joining("; "));
    }
}

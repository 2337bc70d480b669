package org.gridsettle.rest.event;

import java.util.List;
import java.util.Set;
import org.gridsettle.application.event.Topic;
import org.gridsettle.domain.market.Keyword;
import org.gridsettle.rest.access.Parse;
import org.jspecify.annotations.Nullable;

/** Topics as a request or an answer lists them. */
public final class TopicKeywords {

    private TopicKeywords() {}

    /** No list stays no list, which is not the same as an empty one. */
    public static @Nullable List<Topic> parse(@Nullable List<String> keywords) {
        return keywords == null
                ? null
                : keywords.stream()
                        .map(keyword -> Parse.required("topic", Parse.choice("topics", keyword, Topic.class)))
                        .toList();
    }

    static List<String> of(Set<Topic> topics) {
        return topics.stream().map(Keyword::of).toList();
    }
}

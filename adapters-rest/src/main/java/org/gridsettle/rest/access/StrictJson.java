package org.gridsettle.rest.access;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses JSON that two readers could take in different ways: a repeated key, trailing text, or half of a character. */
@Singleton
class StrictJson implements ObjectMapperCustomizer {
    private static final String HALF_A_CHARACTER = "Unpaired surrogate";
    private static final int DEEPEST_CAUSE = 5;

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .registerModule(new SimpleModule()
                        .addDeserializer(String.class, new WholeText())
                        .addKeyDeserializer(String.class, new WholeKey()));
    }

    /** What to tell the sender, if the failure is one of these three. Jackson tells them apart only in its messages. */
    static Optional<String> explain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .flatMap(cause -> cause instanceof JsonProcessingException json
                        ? Stream.ofNullable(wordsFor(String.valueOf(json.getOriginalMessage())))
                        : Stream.empty())
                .findFirst();
    }

    private static @Nullable String wordsFor(String message) {
        if (message.startsWith("Duplicate field")) {
            return "The body has a key twice in one object. Give each key once.";
        }
        if (message.startsWith("Trailing token")) {
            return "The body goes on after its JSON has ended. Send one object, and nothing after it.";
        }
        return message.startsWith(HALF_A_CHARACTER)
                ? "The body has half of a character: a surrogate without its pair."
                : null;
    }

    private static String whole(String text, JsonParser parser) throws JsonParseException {
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new JsonParseException(parser, HALF_A_CHARACTER);
        }
        return text;
    }

    private static final class WholeText extends StringDeserializer {
        private static final long serialVersionUID = 1;

        @Override
        public @Nullable String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            String text = super.deserialize(parser, context);
            return text == null ? null : whole(text, parser);
        }
    }

    private static final class WholeKey extends KeyDeserializer {
        @Override
        public String deserializeKey(String key, DeserializationContext context) throws IOException {
            return whole(key, context.getParser());
        }
    }
}

package org.gridsettle.files.remark;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes phrases out of a text one kind at a time, so that no words are read twice. */
final class PhraseScanner {
    /** How far to either side of a phrase its context reaches. */
    private static final int CONTEXT = 40;

    /** A match, with the words on either side of it. */
    record Phrase(MatchResult match, String before, String after) {
        String group(int number) {
            return Objects.requireNonNullElse(match.group(number), "");
        }

        boolean follows(Pattern ending) {
            return ending.matcher(before).find();
        }

        boolean precedes(Pattern beginning) {
            return beginning.matcher(after).lookingAt();
        }

        boolean standsAlone() {
            return (before + after).chars().noneMatch(Character::isLetterOrDigit);
        }

        boolean isInBrackets() {
            return before.matches("(?s).*[(\\[] ?") && after.matches("(?s) ?[)\\]].*");
        }
    }

    private String text;

    PhraseScanner(String text) {
        this.text = text;
    }

    void drop(Pattern pattern) {
        take(pattern, phrase -> {});
    }

    void take(Pattern pattern, Consumer<Phrase> receiver) {
        String whole = text;
        text = pattern.matcher(whole).replaceAll(match -> {
            receiver.accept(new Phrase(
                    match,
                    whole.substring(Math.max(0, match.start() - CONTEXT), match.start()),
                    whole.substring(match.end(), Math.min(whole.length(), match.end() + CONTEXT))));
            return "~";
        });
    }
}

package org.gridsettle.application.delivery;

/** How one attempt ended. Its words are our own, and quote nothing that the far end said but a status code. */
public record AttemptOutcome(boolean delivered, boolean worthRetrying, String words) {

    public static AttemptOutcome success(String words) {
        return new AttemptOutcome(true, false, words);
    }

    public static AttemptOutcome failure(String words) {
        return new AttemptOutcome(false, true, words);
    }

    /** A failure that waiting will not mend. */
    public static AttemptOutcome refusal(String words) {
        return new AttemptOutcome(false, false, words);
    }
}

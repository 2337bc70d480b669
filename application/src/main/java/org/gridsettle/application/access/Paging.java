package org.gridsettle.application.access;

/** Which part of a list is wanted. */
public record Paging(int offset, int limit) {
    public static final int DEFAULT_LIMIT = 100;
    public static final int LARGEST_LIMIT = 1000;

    public Paging {
        if (offset < 0 || limit < 1) {
            throw Declined.malformed("offset must be 0 or more, and limit 1 or more.");
        }
        if (limit > LARGEST_LIMIT) {
            throw Declined.tooLarge("A page holds at most " + LARGEST_LIMIT + " items, and limit is " + limit + ".");
        }
    }
}

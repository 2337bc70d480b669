package org.gridsettle.application.access;

import java.time.Instant;

/** An approver's refusal of something that waited for a second person. Its preparer sees the reason. */
public record Rejection(Actor by, Instant at, String reason) {}

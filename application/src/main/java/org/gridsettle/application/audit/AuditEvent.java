package org.gridsettle.application.audit;

import java.time.Instant;
import org.gridsettle.application.access.Actor;

/**
 * Who did what, when and why.
 *
 * @param subject the record that it was done to, such as {@code run 12}
 * @param reason in the actor's own words, or empty where none was asked for
 */
public record AuditEvent(long id, Instant at, Actor actor, Act act, String subject, String detail, String reason) {}

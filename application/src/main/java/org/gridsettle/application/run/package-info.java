/**
 * Settling a month: straight from files ({@link FolderSettlement}), or as the service's {@link Run}, which a clerk
 * starts ({@link Runs}), a job carries out ({@link Closing}), and an approver publishes ({@link Publishing}).
 */
@NullMarked
package org.gridsettle.application.run;

import org.jspecify.annotations.NullMarked;

/**
 * Settling: straight from files ({@link FolderSettlement}), or as the service's {@link Run}, which a clerk or the
 * scheduler starts ({@link Runs}) and a job carries out ({@link Closing}).
 */
@NullMarked
package org.gridsettle.application.run;

import org.jspecify.annotations.NullMarked;

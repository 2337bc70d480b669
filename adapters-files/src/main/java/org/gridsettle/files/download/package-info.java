/**
 * Other people's exports: utilities' meter data, Green Button, CAISO's meter upload and gridstatus's prices. An
 * {@link org.gridsettle.files.download.Export} only rewrites its lines into a layout that the general reader knows, so
 * numbers, dates, the changes of the clocks and remarks are read in one place.
 */
@NullMarked
package org.gridsettle.files.download;

import org.jspecify.annotations.NullMarked;

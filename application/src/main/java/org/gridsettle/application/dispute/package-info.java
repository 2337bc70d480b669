/** Disputes (SABP 4.4): reading them ({@link Disputes}), a party's side ({@link Disputing}) and the ISO's ({@link Answering}). */
@NullMarked
package org.gridsettle.application.dispute;

import org.jspecify.annotations.NullMarked;

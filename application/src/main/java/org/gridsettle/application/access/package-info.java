/**
 * What all use cases share: who is calling and what they may do, pages, transactions, and requests that are sent
 * twice. Access is checked here and not in an adapter, so that no two adapters can differ.
 */
@NullMarked
package org.gridsettle.application.access;

import org.jspecify.annotations.NullMarked;

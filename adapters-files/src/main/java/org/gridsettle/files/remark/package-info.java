/**
 * The words around a table: titles, footers, notes, number formats and columns that are not its own. Each is a
 * {@link org.gridsettle.files.remark.Remark}. {@link org.gridsettle.files.remark.TableRemarks} applies what they say
 * plainly, and throws a doubt where they are unclear or disagree. Nothing here knows how a table is laid out.
 */
@NullMarked
package org.gridsettle.files.remark;

import org.jspecify.annotations.NullMarked;

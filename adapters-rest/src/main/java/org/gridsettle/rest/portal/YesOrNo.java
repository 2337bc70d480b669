package org.gridsettle.rest.portal;

/** The choices of a flag in a form. Their keywords are what a table and a term take. */
enum YesOrNo {
    NO,
    YES
}

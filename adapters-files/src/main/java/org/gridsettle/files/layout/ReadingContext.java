package org.gridsettle.files.layout;

import org.gridsettle.application.table.Conventions;
import org.gridsettle.application.table.Surroundings;
import org.gridsettle.files.notation.Notes;

/** What every part of one pass over a sheet needs: the market, the user's options, and where to say what was found. */
record ReadingContext(Surroundings around, Conventions told, Notes notes) {}

package org.gridsettle.application.estimate;

import java.time.LocalDate;
import java.util.List;
import org.gridsettle.domain.estimate.Estimate;

/** How each estimate was made. Its values are among the results too, where actual data replaces them. */
public interface EstimateStore {
    void add(long inputVersion, Estimate estimate);

    /** Oldest first. */
    List<Estimate> on(LocalDate tradeDate);
}

package org.sidestock.optimize;

import java.util.List;

/** The search of one or more models over a range, which holds usable policies from the start and can be left at any step. */
interface ModelSearch {
    /** The next steps that may be taken side by side. There are none once it has finished. */
    List<Runnable> nextSteps();

    /** Takes in those steps, and says where each model stands that has something new to show. */
    List<SearchStep> stepped();

    /** Its work in simulated store-days, roughly. */
    double weight();

    double weightDone();

    List<RangeFit> fits();
}

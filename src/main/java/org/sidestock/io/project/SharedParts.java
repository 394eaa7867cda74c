package org.sidestock.io.project;

import java.util.ArrayList;
import java.util.List;
import org.sidestock.model.Distances;
import org.sidestock.model.Sales;

/** The histories and matrices of a project, which are stored once however many scenarios use them. */
record SharedParts(List<Sales> sales, List<Distances> distances) {
    static SharedParts empty() {
        return new SharedParts(new ArrayList<>(), new ArrayList<>());
    }

    /** Its place in the list, to which it is added if it is new. */
    int number(Sales history) {
        return number(sales, history);
    }

    int number(Distances matrix) {
        return number(distances, matrix);
    }

    private static <T> int number(List<T> known, T part) {
        int at = known.indexOf(part);
        if (at < 0) {
            known.add(part);
        }
        return at < 0 ? known.size() - 1 : at;
    }
}

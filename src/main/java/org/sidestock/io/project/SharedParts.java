package org.sidestock.io.project;

import java.util.ArrayList;
import java.util.List;
import org.sidestock.model.Distances;
import org.sidestock.model.Sales;
import org.sidestock.policy.Model;

/**
 * What a project file stores once and refers to by number, and the models that its ids stand for. While it is written, the
 * lists grow as parts are met.
 */
record SharedParts(List<Sales> sales, List<Distances> distances, List<SavedPolicy> policies, List<Model> models) {
    static SharedParts empty() {
        return new SharedParts(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), List.of());
    }

    int number(Sales history) {
        return number(sales, history);
    }

    int number(Distances matrix) {
        return number(distances, matrix);
    }

    int number(SavedPolicy policy) {
        policies.add(policy);
        return policies.size() - 1;
    }

    private static <T> int number(List<T> known, T part) {
        int at = known.indexOf(part);
        if (at < 0) {
            known.add(part);
        }
        return at < 0 ? known.size() - 1 : at;
    }

    Model model(String id) {
        return Saved.find(models, Model::id, id);
    }
}

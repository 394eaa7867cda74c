package org.sidestock.ui.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sidestock.policy.Model;
import org.sidestock.report.Answer;
import org.sidestock.study.Comparison;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The two models that are replayed, the day in view, and the site whose stock is charted. */
final class ReplayController {
    private final Map<Integer, Model> chosen = new HashMap<>();
    private final Computed<Runs> runs;
    private int day = 1;
    private String site = "";

    ReplayController(Session session) {
        runs = new Computed<>(session.jobs());
    }

    Computed<Runs> runs() {
        return runs;
    }

    /** The user's choices while they are on show. Otherwise the baseline, beside a model that has transfers to watch. */
    List<Model> models(Shown shown) {
        Comparison comparison = shown.comparison();
        List<Model> all = comparison.models();
        Model baseline = Answer.reference(comparison).orElse(all.get(0));
        Model other = all.stream()
                .filter(model -> !comparison.isOfRange() && model.addsOnlyTransfers())
                .findFirst()
                .orElse(all.get(all.size() - 1));
        return List.of(chosenOr(0, baseline, all), chosenOr(1, other, all));
    }

    private Model chosenOr(int side, Model usual, List<Model> offered) {
        return Optional.ofNullable(chosen.get(side)).filter(offered::contains).orElse(usual);
    }

    void choose(int side, Model model) {
        chosen.put(side, model);
    }

    int day(Runs shown) {
        return Math.min(day, shown.days());
    }

    void goTo(int wanted, Runs shown) {
        day = Math.max(1, Math.min(wanted, shown.days()));
    }

    /** The DC, which is site 0, is among them if it can run out. */
    static List<Integer> sites(Runs shown) {
        return IntStream.rangeClosed(shown.dcRunsOut() ? 0 : 1, shown.network().size())
                .boxed()
                .toList();
    }

    /** It is kept by name, since each product has a network of its own. */
    int site(Runs shown) {
        List<Integer> sites = sites(shown);
        return sites.stream()
                .filter(each -> shown.network().siteName(each).equals(site))
                .findFirst()
                .orElse(sites.get(0));
    }

    void chooseSite(int index, Runs shown) {
        if (sites(shown).contains(index)) {
            site = shown.network().siteName(index);
        }
    }
}

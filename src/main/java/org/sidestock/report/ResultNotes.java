package org.sidestock.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sidestock.forecast.Forecasts;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.NeverSoldWeekdays;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.SingleUnitSales;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** What a reader should know beside the figures: what they rest on, and what fell short. */
public final class ResultNotes {
    /** The costs for which a result warns that it rests on a default. */
    public static final List<Setting> COSTS = List.of(
            Setting.SHORTAGE_COST,
            Setting.HOLDING_COST,
            Setting.FIXED_ORDER_COST,
            Setting.ORDER_COST_PER_UNIT_KM,
            Setting.FIXED_TRANSFER_COST,
            Setting.TRANSFER_COST_PER_UNIT_KM);

    private ResultNotes() {}

    /** The notes, and each target that was missed. */
    public static List<Message> of(Comparison comparison) {
        return of(
                comparison,
                comparison.results().stream().flatMap(result -> TargetWords.onFittedDays(comparison, result)));
    }

    private static List<Message> of(Comparison comparison, Stream<Message> missedTargets) {
        Stream<Message> stopped =
                comparison.wasStopped() ? Stream.of(Message.of("study.stoppedEarly")) : Stream.empty();
        return Stream.of(stopped, missedTargets, comparison.notes().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** What is odd in the sales, the import's notes, the run's, and then each product's, with routine ones last. One that holds for a few products only names them. */
    public static List<Message> of(Portfolio portfolio) {
        Map<Message, List<String>> productsByWarning = new LinkedHashMap<>();
        for (ProductResult result : portfolio.products()) {
            List<Message> own = result.comparison() != null
                    ? of(result.comparison(), Stream.empty())
                    : List.of(Message.of("study.notRun", Objects.requireNonNull(result.failure())));
            own.stream()
                    .distinct()
                    .forEach(warning -> productsByWarning
                            .computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(result.product()));
        }
        Stream<Message> ofProducts = productsByWarning.entrySet().stream()
                .map(entry -> entry.getValue().size() == portfolio.products().size()
                        ? entry.getKey()
                        : Message.of("explain.ofStore", Message.listOf(entry.getValue()), entry.getKey()));
        return RankedNotes.of(Stream.of(
                                HistoryCheck.notes(
                                        Forecasts.of(portfolio.inputs()).check().doubted())
                                        .stream(),
                                portfolio.inputs().importNotes().stream(),
                                Forecasts.of(portfolio.inputs()).notes().stream(),
                                missedTargets(portfolio.whole()),
                                ofTheRun(portfolio).stream(),
                                ofProducts)
                        .flatMap(Function.identity())
                        .toList())
                .all();
    }

    /** That the money rests on default costs or assumed distances, in a sentence or two to stand above the verdict. */
    public static Optional<Message> assumed(Portfolio portfolio) {
        Inputs inputs = portfolio.inputs();
        List<Settings> used = portfolio.comparisons().stream()
                .map(each -> inputs.settingsOf(each.product()))
                .toList();
        List<Message> defaults = COSTS.stream()
                .filter(cost -> used.stream().anyMatch(settings -> settings.isDefault(cost)))
                .map(Setting::label)
                .toList();
        return Stream.concat(
                        defaults.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Message.of("verdict.defaultCosts", Message.allOf(defaults))),
                        assumedDistance(inputs.network()).stream())
                .reduce(Message::then);
    }

    /** That some models' saved figures are not those of today's method. */
    public static Optional<Message> oldMethod(Portfolio portfolio) {
        List<Message> models = portfolio.comparisons().stream()
                .flatMap(comparison -> comparison.results().stream())
                .filter(result -> result.origin() == Origin.OLD_METHOD)
                .map(result -> result.model().label())
                .distinct()
                .toList();
        return models.isEmpty() ? Optional.empty() : Optional.of(Message.of("study.oldMethod", Message.allOf(models)));
    }

    private static Optional<Message> assumedDistance(Network network) {
        return Optional.ofNullable(network.assumedKm())
                .filter(km -> network.unknownPairs() > 0)
                .map(km -> Message.of("study.assumedDistance", Figures.plain(km), network.unknownPairs()));
    }

    private static Stream<Message> missedTargets(ProductResult whole) {
        Comparison comparison = Objects.requireNonNull(whole.comparison());
        return Stream.concat(
                comparison.results().stream().flatMap(result -> TargetWords.onFittedDays(comparison, result)),
                Stream.ofNullable(whole.holdOut())
                        .map(HoldOut::heldOut)
                        .flatMap(later ->
                                later.results().stream().flatMap(result -> TargetWords.onHeldOutDays(later, result))));
    }

    private static List<Message> ofTheRun(Portfolio portfolio) {
        List<Message> notes = new ArrayList<>();
        oldMethod(portfolio).ifPresent(notes::add);
        assumedDistance(portfolio.inputs().network()).ifPresent(notes::add);
        SingleUnitSales.suggestion(portfolio.inputs()).ifPresent(notes::add);
        if (portfolio.options().models().stream().anyMatch(model -> !model.decidesForTheRange())
                && portfolio.inputs().lists().lines(AssortmentLine.LIST).stream()
                        .anyMatch(line -> line.displayMinimum() != null || line.capacity() != null)) {
            notes.add(Message.of("assortment.ignoredByBasicModels"));
        }
        NeverSoldWeekdays.suggestion(portfolio.inputs()).ifPresent(notes::add);
        if (portfolio.bearsSharedCostsAlone()) {
            notes.add(Message.of(
                    "study.bearsSharedCosts",
                    portfolio.products().size(),
                    portfolio.inputs().sales().products().size()));
        }
        if (portfolio.effortUsed().equals(Optional.of(Effort.QUICK))) {
            notes.add(Message.of("study.quickSearch"));
        }
        List<String> unruled = portfolio.comparisons().stream()
                .filter(each -> each.current().isEmpty())
                .map(Comparison::product)
                .toList();
        if (!unruled.isEmpty()
                && !portfolio.inputs().currentRules().isEmpty()
                && portfolio.options().models().stream().anyMatch(Model::isGiven)) {
            notes.add(Message.of(
                    "study.withoutCurrentRules",
                    Message.listOf(unruled.stream().map(Grids::productName).toList())));
        }

        int leftOut = portfolio.productsRun() - portfolio.comparable().size();
        if (leftOut > 0) {
            notes.add(Message.of("study.notAddedUp", leftOut));
        }
        return notes;
    }
}

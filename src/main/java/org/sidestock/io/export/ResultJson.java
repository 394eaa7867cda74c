package org.sidestock.io.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.report.Answer;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.Trust;
import org.sidestock.report.Verdict;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.text.Version;

/** The JSON of the commands that search or simulate. Scripts rely on these names: add to them, and never change one. */
public final class ResultJson {
    private final Portfolio portfolio;
    private final boolean withEvents;
    private final Answer whole;

    private final @Nullable Today today;
    private final Map<String, ProductDay> days;
    private final Map<String, List<ListLine>> lines;
    private final Map<Boolean, Playback> playbacks = new HashMap<>();

    private ResultJson(Portfolio portfolio, @Nullable Today today, boolean withEvents) {
        this.portfolio = portfolio;
        this.today = today;
        this.withEvents = withEvents;
        this.whole = Answer.of(portfolio);
        this.days = today == null
                ? Map.of()
                : today.products().stream().collect(Collectors.toMap(ProductDay::product, day -> day));
        this.lines =
                today == null ? Map.of() : today.lines().stream().collect(Collectors.groupingBy(ListLine::product));
    }

    public static Json of(Portfolio portfolio, @Nullable Today today, boolean withEvents, List<Message> warnings) {
        ResultJson json = new ResultJson(portfolio, today, withEvents);
        return new Json()
                .with("products", Stream.concat(portfolio.products().stream().map(json::product), json.newProducts()))
                .with("portfolio", portfolio.isRange() ? json.totals() : null)
                .with("today", today == null ? null : TodayJson.of(today))
                .with("warnings", warnings)
                .with("effort", portfolio.effortUsed().map(Effort::id).orElse(null))
                .with("seed", portfolio.options().seed())
                .with("version", Version.number());
    }

    /** totalCostOfBest sums each product's best model. It is kept for compatibility: one network cannot run that mix. */
    private Json totals() {
        double ofBest = portfolio.comparable().stream()
                .mapToDouble(
                        each -> Objects.requireNonNull(each.comparison()).best().totalCost())
                .sum();
        Json json = new Json()
                .with("productsRun", portfolio.productsRun())
                .with("totalCostOfBest", ofBest)
                .with(
                        "saving",
                        whole.comparison()
                                .baseline()
                                .map(baseline -> baseline.totalCost() - ofBest)
                                .orElse(null));
        Answer.Ruled ruled = whole.withCurrent();
        return answer(json, whole)
                .with(
                        "withCurrentRules",
                        ruled == null
                                ? null
                                : new Json()
                                        .with("products", ruled.products())
                                        .with("models", models(Answer.of(ruled.result(), whole.currency()))));
    }

    /** Those that are planned from the sales of others have a list, and no results. */
    private Stream<Json> newProducts() {
        Set<String> run =
                portfolio.products().stream().map(ProductResult::product).collect(Collectors.toSet());
        return Stream.ofNullable(today)
                .flatMap(list -> list.products().stream()
                        .filter(day -> !run.contains(day.product()))
                        .map(day -> new Json()
                                .with("product", day.product())
                                .with("days", 0)
                                .with("models", List.of())
                                .with("today", TodayJson.of(list, day, lines.getOrDefault(day.product(), List.of())))));
    }

    private Json product(ProductResult result) {
        Json json = new Json().with("product", result.product());
        if (result.comparison() == null) {
            return json.with("days", 0).with("models", List.of()).with("error", result.failure());
        }
        ProductDay day = days.get(result.product());
        return answer(json, whole.forProduct(result))
                .with(
                        "today",
                        today == null || day == null
                                ? null
                                : TodayJson.of(today, day, lines.getOrDefault(result.product(), List.of())));
    }

    /** The fields that a product and the whole range share. */
    private Json answer(Json json, Answer answer) {
        ProductResult result = answer.result();
        HoldOut holdOut = result.holdOut();
        Comparison shown = shown(result);
        return json.with("days", shown.days())
                .with("firstDate", shown.firstDate())
                .with("bestModel", shown.best().model().id())
                .with("advisedModel", answer.advised().id())
                .with("verdict", Verdict.headline(answer))
                .with("remarks", Verdict.remarks(answer))
                .with("models", models(answer))
                .with("holdoutDays", holdOut == null ? null : holdOut.heldOut().days())
                .with("holdoutVerdict", Trust.holdOut(answer).orElse(null))
                .with("risk", result.risk() == null ? null : StudyJson.risk(result.risk(), answer))
                .with("sweep", result.sweep() == null ? null : StudyJson.sweep(result.sweep()));
    }

    /** With a hold-out test, the fitted days. */
    private static Comparison shown(ProductResult result) {
        return result.holdOut() == null
                ? Objects.requireNonNull(result.comparison())
                : result.holdOut().fitted();
    }

    private Stream<Json> models(Answer answer) {
        return shown(answer.result()).results().stream().map(model -> fitted(answer, model));
    }

    private Json fitted(Answer answer, ModelResult result) {
        HoldOut holdOut = answer.result().holdOut();
        Comparison comparison = shown(answer.result());
        Supplier<List<Event>> events = () -> playbacks
                .computeIfAbsent(holdOut != null, held -> held ? Playback.ofHoldOut(portfolio) : Playback.of(portfolio))
                .events(comparison.product(), result.model());
        Json json =
                withSavingOverCurrent(result(comparison, result, events, 0), shown(answer.measured()), result.model());
        if (result.origin() != Origin.GIVEN) {
            json.with("convergence", result.convergence().costs())
                    .with(
                            "stages",
                            result.convergence().stageStarts().stream()
                                    .map(start -> new Json()
                                            .with("stage", start.stage().id())
                                            .with("firstStep", start.step())))
                    .with("provenOptimal", result.origin() == Origin.PROVEN);
        }
        if (holdOut != null) {
            ModelResult unseen = holdOut.heldOut().result(result.model()).orElseThrow();
            json.with(
                    "holdout",
                    withSavingOverCurrent(
                            result(holdOut.heldOut(), unseen, events, comparison.days()),
                            Objects.requireNonNullElse(answer.measured().holdOut(), holdOut)
                                    .heldOut(),
                            result.model()));
        }
        return json;
    }

    private static Json withSavingOverCurrent(Json json, Comparison ruled, Model model) {
        Optional<Saving> saving = ruled.result(model).flatMap(ruled::savingOverCurrent);
        return json.with("savingOverCurrent", saving.map(Saving::amount).orElse(null))
                .with("savingShareOverCurrent", saving.map(Saving::share).orElse(null));
    }

    private Json result(Comparison comparison, ModelResult result, Supplier<List<Event>> events, int daysBefore) {
        Outcome outcome = result.outcome();
        Optional<Saving> saving = comparison.saving(result);
        StoreOutcome total = outcome.total();
        return costs(new Json().with("model", result.model().id()), total)
                .with("deliveries", total.deliveries())
                .with("trips", total.trips())
                .with("meanStock", AnswerGrids.meanStock(comparison, result))
                .with("saving", saving.map(Saving::amount).orElse(null))
                .with("savingShare", saving.map(Saving::share).orElse(null))
                .with(
                        "savingFromOrdering",
                        Answer.fromOrdering(comparison, result)
                                .map(Saving::amount)
                                .orElse(null))
                .with(
                        "savingFromTransfers",
                        Answer.fromTransfers(comparison, result)
                                .map(Saving::amount)
                                .orElse(null))
                .with("targetsMet", result.missedTargets().isEmpty())
                .with("stores", IntStream.range(0, outcome.stores().size()).mapToObj(store -> store(result, store)))
                .with(
                        "events",
                        withEvents && !comparison.isOfRange()
                                ? events(events.get(), outcome, daysBefore, comparison.days())
                                : null);
    }

    private static Json store(ModelResult result, int index) {
        StoreOutcome store = result.outcome().stores().get(index);
        Json json = new Json().with("store", store.store());
        result.policy().values().forEach((parameter, values) -> json.with(parameter.id(), values.get(index)));
        return costs(json, store)
                .with("demand", store.demand())
                .with("orderCount", store.orderCount())
                .with("orderedUnits", store.orderedUnits())
                .with("walkedAwayUnits", store.walkedAwayUnits())
                .with("unmetUnits", store.unmetUnits())
                .with("transferCount", store.transferCount())
                .with("unitsIn", store.unitsIn())
                .with("unitsOut", store.unitsOut())
                .with("openingStock", store.openingStock())
                .with("closingStock", store.closingStock());
    }

    private static Json costs(Json json, StoreOutcome outcome) {
        return json.with("replenishmentCost", outcome.replenishmentCost())
                .with("shortageCost", outcome.shortageCost())
                .with("holdingCost", outcome.holdingCost())
                .with("transferCost", outcome.transferCost())
                .with("totalCost", outcome.totalCost())
                .with("fillRate", outcome.fillRate());
    }

    private Stream<Json> events(List<Event> events, Outcome outcome, int daysBefore, int days) {
        IntFunction<String> name = store -> outcome.stores().get(store).store();
        return events.stream()
                .filter(event -> event.made() && event.day() > daysBefore && event.day() <= daysBefore + days)
                .map(event -> new Json()
                        .with("day", event.day() - daysBefore)
                        .with("type", event instanceof Event.Order ? "order" : "transfer")
                        .with(
                                "from",
                                event instanceof Event.Transfer transfer
                                        ? name.apply(transfer.donor())
                                        : portfolio.inputs().network().dcName())
                        .with("to", name.apply(event.receiver()))
                        .with("units", event.units()));
    }
}

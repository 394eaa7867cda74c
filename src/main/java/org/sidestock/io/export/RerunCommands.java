package org.sidestock.io.export;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.Inputs;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Sweep;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.text.Shell;

/** The commands that reproduce a portfolio's figures from its own workbook, and the figures that none can reproduce. */
final class RerunCommands {
    /** Windows refuses a longer command. */
    private static final int MAX_COMMAND_LENGTH = 8_000;

    /** Some of the figures, with their command if they have one. */
    record Step(Message figures, Optional<String> command) {}

    private final Portfolio portfolio;
    private final ProductResult whole;
    private final Comparison comparison;
    private final String input;
    private final Map<Model, RangeFit> fits = new HashMap<>();

    /** How many of the last days the comparison leaves out. */
    private final long holdOutDays;

    /** {@code input} is the text that names the input files in each command. */
    RerunCommands(Portfolio portfolio, ProductResult whole, String input) {
        this.portfolio = portfolio;
        this.whole = whole;
        this.comparison = Objects.requireNonNull(whole.comparison());
        this.input = input;
        this.holdOutDays = ChronoUnit.DAYS.between(
                comparison.lastDate(), portfolio.inputs().sales().lastDay());
        portfolio.fits().forEach(fit -> fits.put(fit.model(), fit));
    }

    List<Step> steps(@Nullable Today today) {
        List<Model> models = fits.keySet().stream().sorted(Model.ORDER).toList();
        List<Model> searched = models.stream()
                .filter(model -> model.isGiven() || isReproducible(model))
                .toList();
        boolean withRisk = whole.risk() != null && searched.equals(models);
        List<Step> steps = new ArrayList<>();
        if (!searched.isEmpty()) {
            steps.add(step(
                    labelOf(searched),
                    "optimize",
                    search(searched)
                            + (holdOutDays > 0 ? " --holdout-days " + holdOutDays : "")
                            + (withRisk
                                    ? " --draws "
                                            + Objects.requireNonNull(whole.risk())
                                                    .draws()
                                    : "")));
        }
        models.stream()
                .filter(model -> !searched.contains(model))
                .collect(Collectors.groupingBy(this::policyOptions, LinkedHashMap::new, Collectors.toList()))
                .forEach((policy, samePolicy) -> steps.add(step(
                        labelOf(samePolicy), "simulate", policy.map(values -> modelOptions(samePolicy) + values))));
        if (whole.risk() != null && !withRisk) {
            steps.add(new Step(Message.of("report.risk"), Optional.empty()));
        }
        HoldOut test = whole.holdOut();
        if (test != null && (holdOutDays == 0 || !test.carriedOn())) {
            steps.add(step(
                    Message.of("report.holdOut"),
                    "optimize",
                    Optional.of(search(test.fitted().models()) + " --holdout-days "
                                    + test.heldOut().days())
                            .filter(any -> test.carriedOn() && !test.fitted().wasStopped())));
        }
        if (whole.sweep() != null) {
            steps.add(sweep(whole.sweep(), searched));
        }
        if (today != null) {
            steps.add(today(today, searched.contains(today.model())));
        }
        return steps;
    }

    /** False if its policies were entered by hand, stopped early, kept from other sales or products, or fitted by an earlier release. */
    private boolean isReproducible(Model model) {
        RangeFit fit = Objects.requireNonNull(fits.get(model));
        boolean finished = fit.products().values().stream()
                .allMatch(own -> own.origin().compareTo(Origin.QUICK) <= 0
                        && !Models.isHidden(own.policy().model()));
        if (!finished || !coversAll(fit)) {
            return false;
        }
        if (portfolio.isRange()) {
            return fit.convergence().steps() > 0;
        }
        Fit own = fit.products().values().iterator().next();
        boolean budgeted = own.origin() == Origin.QUICK && portfolio.options().effort() != Effort.QUICK;
        return own.convergence().steps() > 0 && !budgeted && (!portfolio.bearsSharedCostsAlone() || wasRunAlone());
    }

    /**
     * Whether the one product is known not to have been fitted beside others, which a search of it alone would not repeat. Results
     * that were cut from a range have no held-out days, and no curve of a fit for the whole range.
     */
    private boolean wasRunAlone() {
        return holdOutDays > 0
                || comparison.results().stream()
                        .anyMatch(result -> result.model().fitting() == Model.Fitting.WHOLE_RANGE
                                && result.convergence().steps() > 0);
    }

    private boolean coversAll(RangeFit fit) {
        return fit.products().size() == portfolio.productsRun()
                && portfolio.comparable().size() == portfolio.productsRun();
    }

    /** The model's policy as options, if one policy serves every product over all the days. */
    private Optional<String> policyOptions(Model model) {
        RangeFit fit = fits.get(model);
        if (fit == null) {
            return Optional.empty();
        }
        List<String> policies = fit.products().values().stream()
                .map(own -> policyOptions(own.policy()))
                .distinct()
                .limit(2)
                .toList();
        return policies.size() == 1 && holdOutDays == 0 && coversAll(fit)
                ? Optional.of(policies.get(0))
                : Optional.empty();
    }

    private static String policyOptions(Policy policy) {
        return policy.model().parameters().stream()
                .map(parameter -> {
                    List<Integer> values = policy.values(parameter);
                    return " " + parameter.option() + " "
                            + values.stream()
                                    .limit(Set.copyOf(values).size() == 1 ? 1 : values.size())
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(","));
                })
                .collect(Collectors.joining());
    }

    private Step sweep(Sweep sweep, List<Model> searched) {
        List<Sweep.Point> points = sweep.points();
        return step(
                Message.of("report.whatIf"),
                "sweep",
                Optional.of(search(sweep.models()) + " --vary " + sweep.input().id() + " --from "
                                + number(points.get(0).value()) + " --to "
                                + number(points.get(points.size() - 1).value()) + " --points " + points.size())
                        .filter(any -> holdOutDays == 0 && searched.containsAll(sweep.models())));
    }

    private Step today(Today today, boolean searched) {
        List<Model> model = List.of(today.model());
        Optional<String> policy = searched
                ? Optional.of(search(model))
                : policyOptions(today.model()).map(values -> modelOptions(model) + values);
        boolean sameInputs = today.inputs().runsLike(portfolio.inputs());
        return step(
                Message.of(today.changes().isEmpty() ? "report.today" : "report.todayAsProposed"),
                "plan",
                policy.filter(any -> holdOutDays == 0 && sameInputs));
    }

    private Step step(Message figures, String subcommand, String options) {
        return step(figures, subcommand, Optional.of(options));
    }

    private Step step(Message figures, String subcommand, Optional<String> options) {
        return new Step(
                figures,
                options.map(own -> "sidestock " + subcommand + " " + input + own + scopeOptions())
                        .filter(line -> line.length() <= MAX_COMMAND_LENGTH));
    }

    private static Message labelOf(List<Model> models) {
        return Message.allOf(models.stream().map(Model::label).toList());
    }

    private String search(List<Model> models) {
        RunOptions options = portfolio.options();
        List<Model> defaultModels = (options.swarmOnly() ? Models.BASIC : Models.ALL)
                .stream()
                        .filter(model -> !model.isGiven()
                                || !portfolio.inputs().currentRules().isEmpty())
                        .toList();
        StringBuilder line = new StringBuilder(" --seed " + options.seed())
                .append(options.swarmOnly() ? " --search swarm" : "")
                .append(
                        options.effort() == Effort.AUTOMATIC
                                ? ""
                                : " --effort " + options.effort().id())
                .append(models.equals(defaultModels) ? "" : modelOptions(models));
        options.swarm()
                .given()
                .forEach((setting, value) ->
                        line.append(" --set ").append(setting.id()).append('=').append(number(value)));
        return line.toString();
    }

    private static String modelOptions(List<Model> models) {
        return models.stream().map(model -> " --model " + model.id()).collect(Collectors.joining());
    }

    /** Options for the forecast and the selected products, which the input sheets do not record. */
    private String scopeOptions() {
        Inputs inputs = portfolio.inputs();
        String method = inputs.forecastMethod() == ForecastMethod.AUTOMATIC
                ? ""
                : " --forecast " + inputs.forecastMethod().id();
        String forecast =
                inputs.realDates().stream().map(date -> " --real " + date).collect(Collectors.joining("", method, ""));
        return portfolio.products().size() == inputs.sales().products().size()
                ? forecast
                : portfolio.products().stream()
                        .map(result -> productOption(result.product()))
                        .collect(Collectors.joining("", forecast, ""));
    }

    private static String productOption(String name) {
        return (name.startsWith("-") || name.startsWith("@") ? " --product=" : " --product ") + Shell.quoted(name);
    }

    private static String number(double value) {
        return Figures.exact(value).toPlainString();
    }
}

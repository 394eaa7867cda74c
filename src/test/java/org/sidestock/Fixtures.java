package org.sidestock;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.lists.InputFile;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.search.Workers;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.today.Today;
import org.sidestock.study.today.TodayPlanner;

/** Inputs and small helpers that tests share. */
public final class Fixtures {
    public static final Workers WORKERS = new Workers(2);
    public static final Execution EXECUTION = new Execution(WORKERS, Progress.NONE);

    /** With the hidden ones. A property of the models is tested on all of these. */
    public static final List<Model> EVERY_MODEL =
            Stream.concat(Models.ALL.stream(), Models.HIDDEN.stream()).toList();

    private Fixtures() {}

    /** One quantity for each day from the first. */
    public static Series daily(LocalDate first, double... quantities) {
        int start = (int) first.toEpochDay();
        return new Series(IntStream.range(start, start + quantities.length).toArray(), quantities);
    }

    public static Path file(String name) {
        return Path.of("src/test/resources").resolve(name);
    }

    /** Three stores over ten days, small enough to follow by hand. */
    public static Inputs workedExample() {
        return InputFile.read(file("cases/worked-example.xlsx"));
    }

    /** The same sales, with every actual from this day on (counted from 0) changed. */
    public static Inputs withActualsChangedFrom(Inputs inputs, int day) {
        return withSeries(
                inputs,
                store -> new StoreSales(
                        store.store(),
                        daily(
                                inputs.sales().firstDate(),
                                IntStream.range(0, store.actual().size())
                                        .mapToDouble(i -> i < day
                                                ? store.actual().quantity(i)
                                                : 3 * store.actual().quantity(i) + i % 5)
                                        .toArray()),
                        store.forecast()));
    }

    public static Inputs withoutForecast(Inputs inputs) {
        return withSeries(inputs, store -> new StoreSales(store.store(), store.actual(), Series.EMPTY));
    }

    /** The sales up to the close of this day (counted from 1), with the whole forecast. */
    public static Inputs upToDay(Inputs inputs, int days) {
        return withSeries(
                inputs,
                store -> new StoreSales(
                        store.store(),
                        daily(
                                inputs.sales().firstDate(),
                                IntStream.range(0, days)
                                        .mapToDouble(store.actual()::quantity)
                                        .toArray()),
                        store.forecast()));
    }

    private static Inputs withSeries(Inputs inputs, UnaryOperator<StoreSales> change) {
        List<StoreSales> stores =
                inputs.sales().product("").stores().stream().map(change).toList();
        Series first = stores.get(0).actual();
        Sales sales = new Sales(
                first.date(0), first.date(first.size() - 1), Cadence.DAILY, List.of(new ProductSales("", stores)));
        return Inputs.of(inputs.source(), sales)
                .withNetwork(inputs.network())
                .withSettings(inputs.settings())
                .withCalendar(inputs.calendar())
                .withEvents(inputs.events())
                .withCurrentRules(inputs.currentRules())
                .withForecastMethod(inputs.forecastMethod());
    }

    public static RunOptions options(List<Model> models) {
        return RunOptions.DEFAULTS.withModels(models);
    }

    /** Every product, under these models. */
    public static Portfolio search(Inputs inputs, List<Model> models) {
        return search(inputs, options(models));
    }

    public static Portfolio search(Inputs inputs, RunOptions options) {
        return Portfolio.search(ProductRange.of(inputs), options, EXECUTION);
    }

    public static Portfolio holdOut(Inputs inputs, List<Model> models, int days) {
        return Portfolio.holdOut(ProductRange.of(inputs), options(models), days, EXECUTION);
    }

    /** The same policies for every product, costed without a search. */
    public static Portfolio costed(Inputs inputs, Policy... policies) {
        ProductRange products = ProductRange.of(inputs);
        List<RangeFit> fits =
                Arrays.stream(policies).map(policy -> fit(products, policy)).toList();
        return Portfolio.of(products, options(fits.stream().map(RangeFit::model).toList()), fits, 0);
    }

    public static RangeFit fit(ProductRange products, Policy policy) {
        return new RangeFit(
                policy.model(),
                products.range().productNames().stream()
                        .collect(Collectors.toMap(name -> name, name -> Fit.given(policy))),
                Convergence.NONE);
    }

    public static Today today(Inputs inputs, Policy policy) {
        ProductRange products = ProductRange.of(inputs);
        return today(products, fit(products, policy));
    }

    public static Today today(ProductRange products, RangeFit fit) {
        return TodayPlanner.plan(
                products.inputs(), products.products()::contains, range -> fit, List.of(), Progress.NONE);
    }
}

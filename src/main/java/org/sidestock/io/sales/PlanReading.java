package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Cadence;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Identity;
import org.sidestock.model.PlannedValues;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * A table of forecasts or of planned event columns that has no sales of its own, added to a project's.
 *
 * @param sales with the table's values on its dates
 * @param summary says what was read
 */
public record PlanReading(Sales sales, Message summary, List<Message> notes) {
    private record Read(List<PlannedValues> plans, Cadence ofForecasts, List<Message> notes) {
        double daysFrom(LocalDate date) {
            return plans.stream()
                    .flatMapToInt(PlannedValues::epochDays)
                    .mapToDouble(day -> Math.abs(day - date.toEpochDay()))
                    .sum();
        }
    }

    /** Refuses a sheet that is no such table, or of which nothing fits these sales. */
    public static PlanReading of(Sheet sheet, Sales sales) {
        Read read = inLikelierDateOrder(sheet, sales);
        List<Message> notes = new ArrayList<>(read.notes());
        PlannedValues.Applied alone = PlannedValues.apply(
                read.plans(),
                sales.withEachSeries((product, store) -> new StoreSales(store.store(), store.actual(), Series.EMPTY)));
        if (alone.unmatched().size() == read.plans().size()) {
            throw sheet.refusal(Message.of(
                    "import.plansFitNothing",
                    Message.listOf(
                            read.plans().stream().map(PlannedValues::names).toList()),
                    ImportWarnings.named(
                            sales.products().get(0).stores().get(0),
                            sales.productNames().get(0))));
        }
        unmatchedNote(alone.unmatched()).forEach(note -> notes.add(sheet.note(note)));
        Sales given = ForecastPeriods.aligned(alone.sales(), read.ofForecasts(), notes);
        List<PlannedValues> plans = given.products().stream()
                .flatMap(product -> product.stores().stream()
                        .map(store -> new PlannedValues(
                                Identity.named(store.store()),
                                Identity.named(product.product()),
                                store.forecast(),
                                store.drivers())))
                .filter(plan -> plan.epochDays().findAny().isPresent())
                .toList();
        if (plans.isEmpty()) {
            throw sheet.refusal(Message.of("import.noPlans"));
        }
        List<DemandDriver> known = sales.drivers();
        List<String> unknown = given.drivers().stream()
                .filter(driver -> driver.kind() != DemandDriver.Kind.OPEN
                        && known.stream().noneMatch(driver::isSameAs))
                .map(DemandDriver::name)
                .toList();
        IntSummaryStatistics days =
                plans.stream().flatMapToInt(PlannedValues::epochDays).summaryStatistics();
        if (!unknown.isEmpty() && days.getMin() > sales.lastDay().toEpochDay()) {
            notes.add(sheet.note(Message.of("import.plansWithoutPast", Message.allOf(unknown))));
        }
        List<Message> columns = Stream.concat(
                        Stream.of(Role.FORECAST.label()).filter(label -> given.hasForecast()),
                        given.drivers().stream().map(driver -> Message.verbatim(driver.name())))
                .toList();
        Message summary = Message.of(
                "import.plansRead",
                sheet.place(),
                Message.allOf(columns),
                LocalDate.ofEpochDay(days.getMin()),
                LocalDate.ofEpochDay(days.getMax()),
                plans.size());
        return new PlanReading(PlannedValues.apply(plans, sales).sales(), summary, notes);
    }

    /** Where 03/04 could be either, the reading nearer to the end of the sales is taken. */
    private static Read inLikelierDateOrder(Sheet sheet, Sales sales) {
        try {
            return read(sheet, sales, ImportChoices.DETECT);
        } catch (BadInputException question) {
            if (!asksForDateOrder(question.reason())) {
                throw question;
            }
            Read dayFirst = read(sheet, sales, ImportChoices.DETECT.withDayFirst(true));
            Read monthFirst = read(sheet, sales, ImportChoices.DETECT.withDayFirst(false));
            boolean first = dayFirst.daysFrom(sales.lastDay()) <= monthFirst.daysFrom(sales.lastDay());
            Read nearer = first ? dayFirst : monthFirst;
            nearer.notes()
                    .add(sheet.note(Message.of(
                            "import.plansDateOrder", Message.of(first ? "sales.dayFirst" : "sales.monthFirst"))));
            return nearer;
        }
    }

    private static boolean asksForDateOrder(Message message) {
        return message.key().equals("import.whichDateOrder")
                || message.values().stream().anyMatch(value -> value instanceof Message part && asksForDateOrder(part));
    }

    private static Read read(Sheet sheet, Sales sales, ImportChoices choices) {
        Table table = PlanDetector.table(sheet, choices).orElseThrow(() -> sheet.refusal(Message.of("import.noPlans")));
        Diagnostics diagnostics = new Diagnostics().addAll(table.diagnostics());
        diagnostics.notes().remove(Message.of("import.oneStore"));
        if (!table.unusedColumns().isEmpty()) {
            diagnostics.note(sheet.note(Message.of("import.unusedColumns", Message.allOf(table.unusedColumns()))));
        }
        return new SourceTablesReader(SourceTable.of(List.of(table), null), choices, diagnostics)
                .read(
                        Progress.NONE,
                        built -> new Read(built.plans(sales), built.forecastCadence(sales), diagnostics.notes()));
    }

    /** The note that names those that fit no sales, if there are any. */
    public static List<Message> unmatchedNote(List<PlannedValues> unmatched) {
        return unmatched.isEmpty()
                ? List.of()
                : List.of(Message.of(
                        "import.forecastOnly",
                        Message.listOf(
                                unmatched.stream().map(PlannedValues::names).toList())));
    }
}

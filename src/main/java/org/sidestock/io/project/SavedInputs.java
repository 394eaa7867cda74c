package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.FileChoices;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.TransferDays;

/**
 * A planner's inputs as a project file holds them. Settings go by their ids on the command line.
 *
 * @param sales the number of its history in the file's list
 */
record SavedInputs(
        String source,
        int sales,
        SavedNetwork network,
        Map<String, Double> settings,
        Map<String, Map<String, Double>> productSettings,
        @Nullable SavedCalendar calendar,
        Map<String, SavedList> lists,
        @Nullable LocalDate stockDate,
        String currency,
        String forecastMethod,
        @Nullable List<LocalDate> realDates,
        @Nullable List<SavedChoices> fileChoices,
        List<SavedMessage> importNotes) {

    record SavedCalendar(String transfersOn, String holidays) {
        static SavedCalendar of(CalendarSettings calendar) {
            return new SavedCalendar(
                    calendar.transferDays().label().english(),
                    calendar.holidays().code());
        }

        CalendarSettings restored() {
            return new CalendarSettings(TransferDays.parse(transfersOn), HolidayRegion.parse(holidays));
        }
    }

    record SavedChoices(List<String> headers, String title, Map<String, String> choices) {}

    static SavedInputs of(Inputs inputs, SharedParts shared) {
        return new SavedInputs(
                inputs.source(),
                shared.number(inputs.sales()),
                SavedNetwork.of(inputs.network(), shared),
                saved(inputs.settings()),
                Saved.mapped(inputs.productSettings(), product -> product, SavedInputs::saved),
                inputs.calendar().equals(CalendarSettings.DEFAULTS) ? null : SavedCalendar.of(inputs.calendar()),
                SavedList.ofAll(inputs.lists()),
                inputs.stockDate(),
                inputs.currency(),
                inputs.forecastMethod().id(),
                inputs.realDates().isEmpty() ? null : List.copyOf(inputs.realDates()),
                inputs.fileChoices().isEmpty()
                        ? null
                        : inputs.fileChoices().byLayout().entrySet().stream()
                                .map(entry -> new SavedChoices(
                                        entry.getKey().headers(), entry.getKey().title(), entry.getValue()))
                                .toList(),
                SavedMessage.of(inputs.importNotes()));
    }

    Inputs restored(SharedParts shared) {
        return new Inputs(
                source,
                shared.sales().get(sales),
                network.restored(shared),
                restored(settings),
                Saved.mapped(productSettings, product -> product, SavedInputs::restored),
                calendar == null ? CalendarSettings.DEFAULTS : calendar.restored(),
                SavedList.restoredAll(lists, InputLists.ALL),
                stockDate,
                currency,
                Saved.find(List.of(ForecastMethod.values()), ForecastMethod::id, forecastMethod),
                realDates == null ? Set.of() : Set.copyOf(realDates),
                restoredChoices(),
                SavedMessage.restored(importNotes));
    }

    private FileChoices restoredChoices() {
        Map<FileChoices.Layout, Map<String, String>> byLayout = new LinkedHashMap<>();
        Objects.requireNonNullElse(fileChoices, List.<SavedChoices>of())
                .forEach(
                        saved -> byLayout.put(new FileChoices.Layout(saved.headers(), saved.title()), saved.choices()));
        return new FileChoices(byLayout);
    }

    private static Map<String, Double> saved(Settings settings) {
        return Saved.mapped(settings.given(), Setting::id, value -> value);
    }

    private static Settings restored(Map<String, Double> settings) {
        return new Settings(
                Saved.mapped(settings, id -> Saved.find(List.of(Setting.values()), Setting::id, id), value -> value));
    }
}

package org.sidestock.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.model.TextSetting;
import org.sidestock.model.Weekdays;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SwarmSetting;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** What {@code --set NAME=VALUE} changes. */
final class SetOption {
    private SetOption() {}

    /** With each change applied, in order. */
    static Project applied(Project project, Map<String, String> changes) {
        Project changed = project;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            changed = applied(changed, change.getKey(), change.getValue());
        }
        return changed;
    }

    private static Project applied(Project project, String name, String text) {
        Inputs inputs = project.inputs();
        RunOptions options = project.options();
        Function<UnaryOperator<Store>, Project> everyStore =
                change -> project.withInputs(inputs.withNetwork(inputs.network().withEveryStore(change)));
        Map<String, Supplier<Project>> setters = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            setters.put(
                    setting.id(),
                    () -> project.withInputs(inputs.withSettingEverywhere(
                            setting, setting.isYesOrNo() ? yesOrNo(name, text) : number(name, text))));
        }
        for (TextSetting setting : TextSetting.values()) {
            setters.put(setting.id(), () -> project.withInputs(setting.applied(inputs, text)));
        }
        setters.put("delivery-days", () -> everyStore.apply(store -> store.withDeliveryDays(Weekdays.parse(text))));
        setters.put("closed-on", () -> everyStore.apply(store -> store.withClosedWeekdays(Weekdays.parse(text))));
        setters.put("lead-time", () -> {
            double days = number(name, text);
            Interval.DAYS.check(days, () -> Message.of("model.leadTime"));
            return everyStore.apply(store -> store.withLeadTime((int) days));
        });
        setters.put("walk-away-share", () -> everyStore.apply(store -> store.withWalkAwayShare(number(name, text))));
        for (SwarmSetting setting : SwarmSetting.values()) {
            setters.put(
                    setting.id(),
                    () -> project.withOptions(options.withSwarm(options.swarm().with(setting, number(name, text)))));
        }
        Supplier<Project> setter = setters.get(name);
        if (setter == null) {
            throw BadInputException.of("cli.unknownValue", name, Message.allOf(List.copyOf(setters.keySet())));
        }
        return setter.get();
    }

    private static double number(String name, String text) {
        ParsedNumber number = ParsedNumber.read(text);
        if (number == null || Double.isNaN(number.withPoint())) {
            throw BadInputException.of("cli.notANumber", name, text);
        }
        return number.withPoint();
    }

    private static double yesOrNo(String name, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1" -> 1;
            case "no", "false", "0" -> 0;
            default -> throw BadInputException.of("cli.notYesOrNo", name, text);
        };
    }
}

package org.sidestock.io.sales;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sidestock.text.Message;

/** Finds the likeliest answers that the importer's questions offer, so that the window can fill them in. */
public final class Suggestions {
    private static final Set<String> OFFERS =
            Set.of("import.suggestColumn", "import.whichVariants", "import.whichUnits");
    private static final Pattern OPTION = Pattern.compile("--column (\\w+)=\"?(.*?)\"?");

    private Suggestions() {}

    /** A header or a column letter for each role that a question suggests one for. */
    public static Map<Role, String> in(Message questions) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Object value : questions.values()) {
            if (value instanceof Message part) {
                in(part).forEach(columns::putIfAbsent);
            } else if (OFFERS.contains(questions.key())) {
                Matcher option = OPTION.matcher(value.toString());
                if (option.matches()) {
                    columns.put(Role.valueOf(option.group(1).toUpperCase(Locale.ROOT)), option.group(2));
                }
            }
        }
        return columns;
    }

    /** Those of the questions that come with a suggestion. */
    public static List<Message> questionsIn(Message questions) {
        if (questions.key().equals("import.nextQuestion")) {
            return questions.values().stream()
                    .flatMap(part -> questionsIn((Message) part).stream())
                    .toList();
        }
        return in(questions).isEmpty() ? List.of() : List.of(questions);
    }
}

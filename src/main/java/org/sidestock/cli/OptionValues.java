package org.sidestock.cli;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's text as one of the values that it may have. */
final class OptionValues {
    private OptionValues() {}

    /** For an option whose type picocli converts. */
    static <T> ITypeConverter<T> converter(T[] values, Function<T, String> id) {
        return text -> find(text, values, id)
                .orElseThrow(() -> new TypeConversionException(
                        Language.ofSystem().text("cli.unknownValue", text, ids(values, id))));
    }

    static <T> T oneOf(String option, String given, T[] values, Function<T, String> id) {
        return find(given, values, id)
                .orElseThrow(() -> BadInputException.of("import.optionOneOf", option, given, ids(values, id)));
    }

    /** Whether the first of two words was given; null if the option was not. */
    static @Nullable Boolean isFirst(String option, @Nullable String given, String first, String second) {
        if (given != null && !given.equalsIgnoreCase(first) && !given.equalsIgnoreCase(second)) {
            throw BadInputException.of("cli.oneOfTwo", option, given, first, second);
        }
        return given == null ? null : given.equalsIgnoreCase(first);
    }

    static @Nullable Integer within(String option, @Nullable Integer given, int least, int most) {
        if (given != null && (given < least || given > most)) {
            throw BadInputException.of(
                    "import.optionWithin", option, given.toString(), String.valueOf(least), String.valueOf(most));
        }
        return given;
    }

    private static <T> Optional<T> find(String text, T[] values, Function<T, String> id) {
        return Arrays.stream(values)
                .filter(value -> id.apply(value).equalsIgnoreCase(text))
                .findFirst();
    }

    private static <T> Message ids(T[] values, Function<T, String> id) {
        return Message.allOf(Arrays.stream(values).map(id).toList());
    }
}

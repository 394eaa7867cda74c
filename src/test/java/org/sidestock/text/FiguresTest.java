package org.sidestock.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.model.Interval;
import org.sidestock.ui.kit.Typed;

class FiguresTest {
    private final Locale before = Locale.getDefault(Locale.Category.FORMAT);

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(Locale.Category.FORMAT, before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ar-SA|-15,170.67",
                "fa-IR|-15,170.67",
                "he-IL|-15,170.67",
                "sv-SE|-15\u00A0170,67",
                "de-DE|-15.170,67"
            })
    void aNumberHasPlainDigitsAndAPlainMinus(String locale, String shown) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(locale));
        assertThat(Figures.money(-15170.666)).isEqualTo(shown);
    }

    @Test
    void whatAnyLocaleShowsReadsBackAsTheSameNumber() {
        for (Locale locale : Locale.getAvailableLocales()) {
            Locale.setDefault(Locale.Category.FORMAT, locale);
            // As the launcher does.
            Locale.setDefault(Locale.Category.FORMAT, Figures.locale());
            for (double value : new double[] {-1234567.89, 1.234, 1234}) {
                assertThat(Typed.number(
                                Figures.plain(value),
                                new Interval(-1e9, 1e9, false),
                                Message.verbatim(locale.toString())))
                        .as(locale.toString())
                        .isEqualTo(value);
            }
        }
    }
}

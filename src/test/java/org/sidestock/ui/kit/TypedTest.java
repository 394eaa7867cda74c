package org.sidestock.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Interval;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

class TypedTest {
    private static final Interval ANY = new Interval(-1e12, 1e12, false);
    private static final Message WHAT = Message.verbatim("Cost");
    private final Locale before = Locale.getDefault(Locale.Category.FORMAT);

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(Locale.Category.FORMAT, before);
    }

    @Test
    void aFieldReadsWhatItShowsInEveryLocale() {
        for (Locale locale : Locale.getAvailableLocales()) {
            Locale.setDefault(Locale.Category.FORMAT, locale);
            for (double value : new double[] {0, 0.05, 1.234, 1234, -33.125, 1234567.5}) {
                assertThat(Typed.number(Figures.plain(value), ANY, WHAT))
                        .as("%s in %s", Figures.plain(value), locale)
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void arabicDigitsAndMarksAreReadBesideWesternOnes() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-SA"));

        assertThat(Stream.of("١٬٢٣٤٫٥", "٣٠٪", "1,234.5").map(text -> Typed.number(text, ANY, WHAT)))
                .containsExactly(1234.5, 0.3, 1234.5);
    }

    @Test
    void twoCellsAreNeverOneNumber() {
        assertThatThrownBy(() -> Typed.number("11\t120", ANY, WHAT)).isInstanceOf(BadInputException.class);
    }
}

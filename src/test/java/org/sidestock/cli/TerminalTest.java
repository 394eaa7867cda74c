package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
    private static String shown(String text, String codePage) {
        Charset charset = Charset.forName(codePage);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Terminal(out, out, charset, charset, false).results().append(text).flush();
        return out.toString(charset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "IBM850", "windows-1252"})
    void aCodePageGetsPlainStandInsForWhatItLacks(String codePage) {
        assertThat(shown("15\u202F170,67 “Café” \u200E−3 ١٢٫٥ Gdańsk’s…", codePage))
                .isEqualTo("15 170,67 \"Café\" -3 12.5 Gdansk's...");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "IBM850", "windows-1252"})
    void noEnglishWordsShowAsQuestionMarks(String codePage) throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of("src/main/resources/org/sidestock/words"))) {
            for (Path bundle : bundles.filter(file ->
                            file.toString().matches(".*(cli|model|study|verdict|explain|workbook|file)\\.properties"))
                    .toList()) {
                assertThat(shown(Files.readString(bundle).replace("?", ""), codePage)
                                .lines())
                        .noneMatch(line -> line.contains("?"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK"})
    void anEncodingThatHasTheCharactersKeepsThem(String encoding) {
        assertThat(shown("门店“北”…", encoding)).isEqualTo("门店“北”…");
    }
}

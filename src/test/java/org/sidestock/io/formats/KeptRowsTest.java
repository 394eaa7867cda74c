package org.sidestock.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptRowsTest {
    private static final int ROWS = 5;
    private int passes;

    private final Book book = new Book() {
        @Override
        public List<String> sheetNames() {
            return List.of("");
        }

        @Override
        public void read(int sheet, Consumer<Row> reader, DoubleConsumer shareRead) {
            passes++;
            IntStream.rangeClosed(1, ROWS)
                    .forEach(number -> reader.accept(new Row(number, List.of(Cell.ofText("a"), Cell.ofText("b")))));
        }
    };

    private static List<Integer> numbersOfAll(Sheet sheet) {
        List<Integer> numbers = new ArrayList<>();
        sheet.forEachRow(row -> numbers.add(row.number()));
        return numbers;
    }

    @ParameterizedTest
    @CsvSource({"10,3", "9,5", "0,6"})
    void rowsAreTheSameWhetherOrNotTheyFitInMemory(long cells, int expectedPasses) {
        Sheet sheet = new Sheet("a.csv", book, 0, new KeptRows(new AtomicLong(cells)));
        assertThat(sheet.firstRows(2)).extracting(Row::number).containsExactly(1, 2);
        assertThat(sheet.firstRows(1)).extracting(Row::number).containsExactly(1);
        assertThat(sheet.firstRows(3)).extracting(Row::number).containsExactly(1, 2, 3);
        assertThat(numbersOfAll(sheet)).containsExactly(1, 2, 3, 4, 5);
        assertThat(numbersOfAll(sheet)).containsExactly(1, 2, 3, 4, 5);
        assertThat(sheet.firstRows(9)).hasSize(ROWS);
        assertThat(passes).isEqualTo(expectedPasses);
    }
}

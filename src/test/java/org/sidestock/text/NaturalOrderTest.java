package org.sidestock.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersGoByValueLettersInAnyCaseAndChineseByPinyin() {
        assertThat(NaturalOrder.sorted(
                        List.of("Store 10", "上海", "store 2", "Zoo", "北京", "Store 003", "apple", "广州"), name -> name))
                .containsExactly("apple", "store 2", "Store 003", "Store 10", "Zoo", "北京", "广州", "上海");
    }
}

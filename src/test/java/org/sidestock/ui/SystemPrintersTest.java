package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;

class SystemPrintersTest {
    @Test
    void withoutLprAJobIsRefusedRatherThanLost(@TempDir Path folder) {
        SystemPrinters printers = new SystemPrinters(folder.resolve("lpr"));

        assertThatThrownBy(() -> printers.print("Office", "Pick lists", size -> List.of(), Progress.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cups-bsd");
    }
}

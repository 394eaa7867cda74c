package org.sidestock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeEarlierFile() throws IOException {
        file = Files.writeString(folder.resolve("out.xlsx"), "earlier");
    }

    @Test
    void aFullDiskLeavesTheEarlierFileAndNoDraft() {
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("No space left on device", "earlier file is unchanged");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.xlsx");
    }

    @Test
    void aFileThatIsOpenInExcelIsLeftAsItWas() throws IOException {
        Files.createFile(folder.resolve("~$out.xlsx"));
        assertThatThrownBy(() -> WholeFile.write(file, out -> out.write(1)))
                .hasMessageContaining("open in another program");
        assertThat(file).hasContent("earlier");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> WholeFile.write(folder.resolve("none/out.xlsx"), out -> out.write(1)))
                .hasMessageContaining("its folder does not exist");
    }

    @Test
    void theInputIsRecognisedUnderAnotherSpellingOfItsPath() {
        assertThatThrownBy(() -> WholeFile.refuseOverwriting(folder.resolve("./out.xlsx"), List.of(file)))
                .hasMessageContaining("is the input file");
    }
}

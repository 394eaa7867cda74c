package org.sidestock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.text.BadInputException;

class FileSetTest {
    @Test
    void aFailurePutsBackWhatWasWrittenBeforeIt(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("a"), "old");
        Map<Path, byte[]> files = new TreeMap<>();
        Stream.of("a", "b", "c").forEach(name -> files.put(folder.resolve(name), new byte[] {'x'}));
        assertThatThrownBy(() -> FileSet.write(files, (file, bytes) -> {
                    if (file.endsWith("c")) {
                        throw BadInputException.of("file.diskFull", file);
                    }
                    AtomicFile.write(file, out -> out.write(bytes));
                }))
                .isInstanceOf(BadInputException.class);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }
}

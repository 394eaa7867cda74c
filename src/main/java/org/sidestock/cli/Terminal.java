package org.sidestock.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a command writes. Results go to {@code out}; progress, warnings and errors to {@code err}. */
public record Terminal(OutputStream out, OutputStream err, Charset charset, Charset errCharset, boolean showsProgress) {

    /** Each stream has its own encoding, since one may go to a Windows console while the other goes to a file. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal covers the JDKs in which it is never null.
    public static Terminal ofSystem() {
        Console console = System.console();
        return new Terminal(System.out, System.err, charsetOf("stdout"), charsetOf("stderr"), isTerminal(console));
    }

    /** Never bare ASCII, which would turn every name outside it into question marks. */
    private static Charset charsetOf(String stream) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
                .flatMap(property -> Stream.ofNullable(System.getProperty(property)))
                .findFirst()
                // Windows calls UTF-8 cp65001, which Java does not know.
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
    }

    /** Some JDKs from 22 on give a console even to a pipe, and have a method that tells. */
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    PrintWriter results() {
        return new PrintWriter(new CodePageWriter(out, charset), true);
    }

    PrintWriter json() {
        return new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
    }

    PrintWriter messages() {
        return new PrintWriter(new CodePageWriter(err, errCharset), true);
    }
}

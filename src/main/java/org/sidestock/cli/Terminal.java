package org.sidestock.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Where a command writes. Results go to {@code out}; progress, warnings and errors to {@code err}. */
public record Terminal(OutputStream out, OutputStream err, Charset charset, boolean showsProgress) {
    /** The system's own encoding, unless that is bare ASCII, which would turn every name outside it into question marks. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal covers the JDKs in which it is never null.
    public static Terminal ofSystem() {
        Console console = System.console();
        Charset system = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        Charset charset = console != null ? console.charset() : system;
        return new Terminal(
                System.out,
                System.err,
                charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset,
                isTerminal(console));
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
        return new PrintWriter(new OutputStreamWriter(out, charset), true);
    }

    PrintWriter json() {
        return new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
    }

    PrintWriter messages() {
        return new PrintWriter(new OutputStreamWriter(err, charset), true);
    }
}

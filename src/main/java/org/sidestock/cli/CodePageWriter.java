package org.sidestock.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;

/** Writes plain stand-ins for what a console's code page lacks, which would otherwise show as question marks. */
final class CodePageWriter extends Writer {
    /** Replaced in every one-byte code page: Windows pipes in one code page and displays in another. */
    private static final String TYPOGRAPHIC = "“”„«»‘’‚−–—‑•·";

    private static final String PLAIN = "\"\"\"\"\"'''----**";
    private static final Map<Character, String> SPELLED_OUT = Map.ofEntries(
            Map.entry('×', "x"),
            Map.entry('→', "->"),
            Map.entry('≥', ">="),
            Map.entry('≤', "<="),
            Map.entry('±', "+/-"),
            Map.entry('≈', "~"),
            Map.entry('€', "EUR"),
            Map.entry('₹', "INR"),
            Map.entry('₽', "RUB"),
            Map.entry('٫', "."),
            Map.entry('٬', ","),
            Map.entry('٪', "%"),
            Map.entry('ł', "l"),
            Map.entry('Ł', "L"),
            Map.entry('ı', "i"),
            Map.entry('ø', "o"),
            Map.entry('Ø', "O"));

    private final Writer out;
    private final CharsetEncoder encoder;

    CodePageWriter(OutputStream stream, Charset charset) {
        this.out = new OutputStreamWriter(stream, charset);
        this.encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int i = from; i < from + length; i++) {
            if (text[i] < 0x80 || Character.isSurrogate(text[i])) {
                out.write(text[i]);
            } else {
                out.write(shown(text[i]));
            }
        }
    }

    private String shown(char c) {
        boolean known = encoder.canEncode(c);
        if (known && encoder.maxBytesPerChar() > 1) {
            return String.valueOf(c);
        }
        if (TYPOGRAPHIC.indexOf(c) >= 0) {
            return String.valueOf(PLAIN.charAt(TYPOGRAPHIC.indexOf(c)));
        }
        if (Character.isDigit(c)) {
            return String.valueOf(Character.digit(c, 10));
        }
        if (Character.getType(c) == Character.FORMAT) {
            return "";
        }
        if (known && !Character.isSpaceChar(c) && c != '…') {
            return String.valueOf(c);
        }
        // This takes accents off letters, and makes plain ones of special spaces, dots and full-width signs.
        return SPELLED_OUT.getOrDefault(
                c, Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

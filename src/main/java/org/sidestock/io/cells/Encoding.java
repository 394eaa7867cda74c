package org.sidestock.io.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A text file's encoding, and whether it had to be guessed because nothing in the file marks it. */
record Encoding(Charset charset, boolean guessed) {
    private static final int HEAD_BYTES = 4096;
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("(?i)<meta[^>]*charset=[\"']?([a-z][\\w-]*)");
    private static final Pattern FOREIGN_WORD = Pattern.compile("[A-Za-z]*[\\x80-\\xFF][A-Za-z\\x80-\\xFF]*");
    private static final Charset GBK = Charset.forName("GB18030");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    static Encoding detect(Path path) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        Charset marked = marked(head);
        if (marked != null) {
            return new Encoding(marked, false);
        }
        byte[] sample = foreignLines(path);
        if (isMostlyUtf8(sample)) {
            return new Encoding(StandardCharsets.UTF_8, false);
        }
        Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
        if (declared.find() && Charset.isSupported(declared.group(1))) {
            return new Encoding(widened(declared.group(1)), false);
        }
        return new Encoding(guess(sample), true);
    }

    /** By a byte-order mark, or by the zero bytes that UTF-16 puts beside each digit. */
    private static @Nullable Charset marked(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (start.startsWith("\u00FF\u00FE") || (zeros[1] > head.length / 4 && zeros[0] < head.length / 20)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF") || (zeros[0] > head.length / 4 && zeros[1] < head.length / 20)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** The first lines that are not plain ASCII, however far into the file they lie. */
    private static byte[] foreignLines(Path path) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] line = new byte[HEAD_BYTES];
        int length = 0;
        boolean foreign = false;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] block = in.readNBytes(SAMPLE_BYTES);
            for (; block.length > 0 && sample.size() < SAMPLE_BYTES; block = in.readNBytes(SAMPLE_BYTES)) {
                for (byte b : block) {
                    line[length++] = b;
                    foreign |= b < 0;
                    // A very long line is cut at an ASCII byte, never inside a character.
                    if (b == '\n' || b == '\r' || (b >= 0 && length > HEAD_BYTES / 2) || length == HEAD_BYTES) {
                        sample.write(line, 0, foreign ? length : 0);
                        length = 0;
                        foreign = false;
                    }
                }
            }
        }
        sample.write(line, 0, foreign && sample.size() < SAMPLE_BYTES ? length : 0);
        return sample.toByteArray();
    }

    /** A stray byte in a UTF-8 file is then refused at its cell, and does not garble every other name. */
    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c > 0x7F).count() >= 5 * broken;
    }

    /** Sales files hold few words, too few for the detector alone, so the shape of the words is weighed too. */
    private static Charset guess(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String detected = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
        if (detected.matches("SHIFT_JIS|BIG5|EUC-KR|GB18030") && decodes(sample, widened(detected))) {
            return widened(detected);
        }
        List<String> words = FOREIGN_WORD
                .matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        boolean cyrillic = mostly(words, "[\\xC0-\\xDF\\xA8][\\xE0-\\xFF\\xB8]{3,}", 0.4);
        if (!cyrillic && decodes(sample, GBK) && mostly(words, "(?:[A-Za-z]*(?:[\\xA1-\\xFE]{2})+)+[A-Za-z]*", 0.8)) {
            return GBK;
        }
        if (!mostly(words, "[\\x80-\\xFF]{3,}", 0.4)) {
            return WESTERN;
        }
        return detected.matches("WINDOWS-125[35]|KOI8-R|IBM866") && !cyrillic
                ? Charset.forName(detected)
                : Charset.forName("windows-1251");
    }

    private static boolean mostly(List<String> words, String shape, double share) {
        return words.stream().filter(Pattern.compile(shape).asMatchPredicate()).count() >= share * words.size();
    }

    /** Windows writes more characters than the standard of the same name has. */
    private static Charset widened(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "GB2312", "GBK" -> GBK;
            case "SHIFT_JIS" -> Charset.forName("windows-31j");
            case "EUC-KR" -> Charset.forName("x-windows-949");
            case "ISO-8859-1" -> WESTERN;
            default -> Charset.forName(name);
        };
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).length() <= bytes.length;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}

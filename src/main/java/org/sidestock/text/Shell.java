package org.sidestock.text;

/** Writes a user's own words into a command that is meant to be pasted into a shell. */
public final class Shell {
    private Shell() {}

    /** Double quotes work on Windows too, so single ones are used only where a POSIX shell would alter what is between them. */
    public static String quoted(String word) {
        if (word.matches("[\\p{L}\\p{N}_.:+-]+")) {
            return word;
        }
        return word.matches("[^\"$`!\\\\]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}

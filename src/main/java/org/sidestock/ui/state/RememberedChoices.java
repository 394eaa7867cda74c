package org.sidestock.ui.state;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;

/** The import choices that the window remembers by a file's headers, for a new project from the same kind of export. */
final class RememberedChoices {
    private final Preferences preferences;
    private final Preview detected;

    /** The preview is of the file as detection alone reads it. */
    RememberedChoices(Preferences preferences, Preview detected) {
        this.preferences = preferences;
        this.detected = detected;
    }

    /** Choices for sheets that this file does not have were made for another file. */
    ImportChoices recall() {
        ImportChoices kept = ImportChoices.fromText(preferences.getAll(prefix()));
        return detected.headers().isEmpty() || !detected.sheets().containsAll(kept.sheets())
                ? ImportChoices.DETECT
                : kept;
    }

    void remember(ImportChoices choices) {
        preferences.replaceAll(prefix(), choices.toText());
    }

    private String prefix() {
        return "columns."
                + UUID.nameUUIDFromBytes(String.join("\n", detected.headers()).getBytes(StandardCharsets.UTF_8)) + ".";
    }
}

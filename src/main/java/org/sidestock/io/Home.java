package org.sidestock.io;

import java.nio.file.Path;

/** The folder where Sidestock keeps a user's preferences, recovery copy and log. */
public final class Home {
    private Home() {}

    /** The system property sidestock.home moves it. */
    public static Path folder() {
        String given = System.getProperty("sidestock.home");
        return given != null ? Path.of(given) : Path.of(System.getProperty("user.home"), ".sidestock");
    }
}

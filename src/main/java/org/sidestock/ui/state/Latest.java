package org.sidestock.ui.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sidestock.text.Message;

/** Works out what a screen needs in the background, again only when its key changes. A late answer to an old key is dropped. */
public final class Latest<T> {
    private final Jobs jobs;
    private final Consumer<T> show;
    private final Consumer<Message> failed;
    private List<?> key = List.of();

    public Latest(Jobs jobs, Consumer<T> show, Consumer<Message> failed) {
        this.jobs = jobs;
        this.show = show;
        this.failed = failed;
    }

    public void request(List<?> newKey, Supplier<T> work) {
        if (!newKey.equals(key)) {
            key = newKey;
            jobs.load(work, ifStillWanted(newKey, show), ifStillWanted(newKey, failed));
        }
    }

    private <V> Consumer<V> ifStillWanted(List<?> asked, Consumer<V> receiver) {
        return value -> {
            if (asked.equals(key)) {
                receiver.accept(value);
            }
        };
    }
}

package org.sidestock.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sidestock.text.Message;

class TimeLeftTest {
    /** It took 100 seconds to prepare and do its first eighth. */
    private final TimeLeft job = new TimeLeft(100, 0.125);

    @Test
    void isNotGuessedTooEarly() {
        assertThat(job.at(102, 0.5)).isEmpty();
        assertThat(job.at(110, 0.13)).isEmpty();
        assertThat(job.at(500, 0.125)).isEmpty();
    }

    @Test
    void followsThePaceSinceTheFirstReport() {
        assertThat(job.at(112, 0.5).map(Message::english)).contains("About 20 seconds left");
        assertThat(job.at(145, 0.5).map(Message::english)).contains("About a minute left");
        assertThat(job.at(150, 0.25).map(Message::english)).contains("About 5 minutes left");
        assertThat(job.at(130, 0.135).map(Message::english)).contains("About 43 minutes left");
    }
}

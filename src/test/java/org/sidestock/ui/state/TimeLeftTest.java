package org.sidestock.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sidestock.text.Message;

class TimeLeftTest {
    @Test
    void followsFromTheShareDoneOnceThereIsEnoughToGoBy() {
        assertThat(TimeLeft.after(2, 0.5)).isEmpty();
        assertThat(TimeLeft.after(60, -1)).isEmpty();
        assertThat(TimeLeft.after(6, 0.25).map(Message::english)).contains("About 20 seconds left");
        assertThat(TimeLeft.after(60, 0.5).map(Message::english)).contains("About a minute left");
        assertThat(TimeLeft.after(100, 0.25).map(Message::english)).contains("About 5 minutes left");
    }
}

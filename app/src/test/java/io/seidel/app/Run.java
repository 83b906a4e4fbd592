package io.seidel.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What one command line left behind. */
public record Run(int status, String out, String err) {
    public List<Json> lines() {
        return out.lines().map(Json::parse).toList();
    }

    public Json json() {
        assertThat(lines()).as(err).hasSize(1);
        return lines().get(0);
    }

    /** Checks for the status, one message with these words, and no result. */
    public void assertFailed(int expected, String... words) {
        assertThat(err).startsWith("seidel: ").hasLineCount(1).contains(words);
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(expected);
    }
}

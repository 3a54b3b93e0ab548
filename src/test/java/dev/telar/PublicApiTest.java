package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's list of signatures is never edited: every later release must still have them all. */
class PublicApiTest {

    static Stream<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/public-api"))) {
            return files.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedSignatureIsStillThere(Path release) throws IOException {
        assertThat(PublicApi.breaks(Files.readAllLines(release), PublicApi.signatures()))
                .isEmpty();
    }

    @Test
    void aLostMemberAndANewAbstractMethodAreBreaksAndOtherAdditionsAreNot() {
        List<String> released = List.of("a.Move: can be extended", "a.Move: public void undo()");
        Set<String> now = Set.of(
                "a.Move: can be extended",
                "a.Move: public void redo()",
                "a.Move: must implement void redo()",
                "a.Phase: must implement void run()");

        assertThat(PublicApi.breaks(released, now))
                .containsExactly("gone: a.Move: public void undo()", "new duty: a.Move: must implement void redo()");
    }
}

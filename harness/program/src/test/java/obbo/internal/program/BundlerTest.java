package obbo.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class BundlerTest {
    @TempDir
    Path home;

    private void write(String name, String text) throws IOException {
        Path file = home.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python3 main.py                 | helper.py main.py pack/inner/deep.py
            python3 -m helper               | helper.py
            matlab -batch wing              | wing.m
            env /bin/sh wing.m              | wing.m
            ../tools/bin/interpreter wing.m | wing.m
            venv/bin/python helper.py       | helper.py
            ./link --in=wing.m              | link wing.m
            bin/solver absent.txt           | bin/solver
            ../solver                       | outside-1/solver
            """)
    void findsTheFilesOfACommand(String command, String files) throws IOException {
        write("work/main.py", "import os, helper as h\nfrom pack.inner import deep\n");
        for (String name :
                "work/helper.py work/pack/inner/deep.py work/pack/notes.txt work/wing.m work/bin/solver work/venv/bin/python work/venv/pyvenv.cfg tools/bin/interpreter solver"
                        .split(" ")) {
            write(name, "");
        }
        Files.createSymbolicLink(home.resolve("work/link"), Path.of("bin/solver"));
        assertThat(Bundler.of(home.resolve("work"), CommandWords.split(command), List.of())
                        .program()
                        .files())
                .containsExactly(files.split(" "));
    }

    @Test
    void wordsSurviveBeingStoredAsOneText() {
        List<String> words = List.of("a b", "it's", "say \"x\"", "", "C:\\dir", "$HOME", "line\nbreak");
        assertThat(CommandWords.split(CommandWords.join(words))).isEqualTo(words);
    }

    @Test
    void aStoredProgramCannotLeadOutOfItsFolder() {
        assertThatThrownBy(() -> new Program(List.of("sh"), List.of("a/../../b"), "p00"))
                .hasMessageContaining("damaged");
    }
}

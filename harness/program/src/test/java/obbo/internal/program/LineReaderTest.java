package obbo.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class LineReaderTest {
    @Test
    void aByteOrderMarkIsNoPartOfAnAnswer() throws IOException {
        LineReader reader =
                new LineReader(new ByteArrayInputStream(((char) 0xfeff + "1.5\n\n").getBytes(StandardCharsets.UTF_8)));
        assertThat(reader.next(100)).isEqualTo("1.5");
        assertThat(reader.next(100)).isEmpty();
    }
}

package obbo.internal.problems.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class InvocationTest {
    private static Invocation started(String system, String classPath, String command) {
        Properties properties = new Properties();
        properties.putAll(Map.of("os.name", system, "java.class.path", classPath, "sun.java.command", command));
        return Invocation.of(properties);
    }

    @Test
    void onWindowsHintsNameTheJarAndUseDoubleQuotes() {
        String jar = "C:\\My tools\\obbo.jar";
        Invocation invocation = started("Windows 11", jar, jar + " run grid.yaml");
        assertThat(invocation.command(List.of("rerun", "out\\it's", "--set", "a=1,2", "lib\\a.jar")))
                .isEqualTo("java -jar \"C:\\My tools\\obbo.jar\" rerun \"out\\it's\" --set \"a=1,2\" lib\\a.jar");
        assertThat(invocation.heapOption(4)).isEqualTo("java -Xmx4g -jar ...");
    }

    @Test
    void aProgramOfTheUsersOwnIsNotTakenForObbo() {
        Invocation invocation = started("Linux", "obbo.jar:mine.jar", "mine.Study");
        assertThat(invocation.command(List.of("report", "my out"))).isEqualTo("obbo report 'my out'");
        assertThat(invocation.heapOption(4)).isEqualTo("java -Xmx4g");
    }
}

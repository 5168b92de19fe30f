package obbo.internal.cli;

import java.util.List;
import java.util.Optional;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.runner.MethodRegistry;

/** Finds two common slips in a command line that has failed: a setting given as a flag, and a list given with spaces. */
final class FlagHints {
    private FlagHints() {}

    static Optional<String> of(List<String> words) {
        MethodRegistry methods = MethodRegistry.builtIn();
        for (int i = 0; i < words.size(); i++) {
            String[] flag = words.get(i).split("=", 2);
            int valueAt = flag.length == 2 ? i : i + 1;
            if (!flag[0].startsWith("--") || valueAt >= words.size()) {
                continue;
            }
            String key = flag[0].substring(2);
            String value = flag.length == 2 ? flag[1] : words.get(valueAt);
            if (methods.settingNames().contains(key)) {
                return Optional.of(key + " is a setting; write --set " + key + "=" + value);
            }
            List<String> more = words.stream()
                    .skip(valueAt + 1L)
                    .takeWhile(word -> continuesList(key, word.replace(",", ""), methods))
                    .toList();
            if (!more.isEmpty()) {
                return Optional.of("A list takes commas and no spaces; write " + flag[0] + " "
                        + (value + "," + String.join(",", more)).replace(",,", ","));
            }
        }
        return Optional.empty();
    }

    private static boolean continuesList(String key, String word, MethodRegistry methods) {
        return switch (key) {
            case MethodRegistry.ALGORITHM -> methods.algorithmKey().words().contains(word);
            case MethodRegistry.OPPOSITION -> methods.oppositionKey().words().contains(word);
            case "set" -> Numbers.parse(word).isPresent();
            default -> false;
        };
    }
}

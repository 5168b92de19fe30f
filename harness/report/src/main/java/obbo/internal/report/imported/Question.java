package obbo.internal.report.imported;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import obbo.api.problem.BadInputException;

/**
 * What the files leave open.
 *
 * @param answers the likely ones first, each as the options to add; see {@link ImportOptions#with}
 */
record Question(String text, List<Map<String, String>> answers) {
    /** Joins two answers. Where both set a key, the second counts. */
    static Map<String, String> both(Map<String, String> first, Map<String, String> second) {
        Map<String, String> both = new TreeMap<>(first);
        both.putAll(second);
        return both;
    }

    /** Ends a reading that cannot go on without an answer. */
    static final class Unanswered extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Question question;

        /** The first rows of the table, or an empty text. */
        final String preview;

        Unanswered(BadInputException refusal, List<Map<String, String>> answers, String preview) {
            super(refusal.getMessage(), refusal);
            question = new Question(String.valueOf(refusal.getMessage()), answers);
            this.preview = preview;
        }
    }
}

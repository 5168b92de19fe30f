package obbo.internal.report.imported;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableRoundTripTest {
    private static final ImportOptions PLAIN =
            new ImportOptions(false, null, null, null, null, Tolerances.DEFAULT, Map.of(), false);
    private static final int STUDIES = Integer.getInteger("studies", 12);

    @TempDir
    Path folder;

    /** A study is read back equal, or else obbo refuses or says that it guesses, and one of its commands reads it back equal. */
    @ParameterizedTest
    @EnumSource
    void aStudyIsNeverReadAsSomethingElseInSilence(RandomStudy.Shape shape) throws IOException {
        Set<String> outcomes = new TreeSet<>();
        for (int seed = 0; seed < STUDIES; seed++) {
            RandomStudy study = new RandomStudy(shape, new SplittableRandom(seed));
            List<Path> files = new ArrayList<>();
            for (Map.Entry<String, String> file : study.files.entrySet()) {
                files.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
            }
            List<Map<String, String>> offered = new ArrayList<>();
            Answers answers = new Answers(files, PLAIN, answer -> offered.add(answer) ? answer.toString() : "");
            String outcome;
            String said = "";
            try {
                Sources read = new Sources(files, PLAIN);
                outcome = cells(read).equals(study.truth()) ? "equal" : "guessed";
                for (Question guess : outcome.equals("equal") ? List.<Question>of() : read.guesses.values()) {
                    said += answers.note(guess, read).orElse("");
                }
            } catch (Question.Unanswered question) {
                outcome = "refused";
                said = answers.refusal(question).getMessage();
            }
            if (!outcome.equals("equal")) {
                assertThat(offered.stream()
                                .anyMatch(answer -> cells(new Sources(files, PLAIN.with(answer)))
                                        .equals(study.truth())))
                        .as(
                                "seed %d, %s: %s%n%s",
                                seed,
                                outcome,
                                said,
                                study.files.entrySet().iterator().next())
                        .isTrue();
            }

            outcomes.add(outcome);
        }

        assertThat(outcomes).contains("equal");
    }

    private static Map<List<String>, List<Double>> cells(Sources read) {
        Map<List<String>, List<Double>> cells = new HashMap<>();
        for (InstanceResults instance : read.results) {
            for (int i = 0; i < instance.cells().size(); i++) {
                cells.put(
                        List.of(instance.name(), read.runs.algorithms().get(i)),
                        instance.cells().get(i).stream().map(Observation::value).toList());
            }
        }
        return cells;
    }
}

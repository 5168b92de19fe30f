package obbo.internal.problems.qap;

import java.util.List;
import java.util.Optional;
import obbo.api.problem.Objective;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.PublishedFamily;

/** The quadratic assignment problem. */
public final class QapFamily extends PublishedFamily<Qap> {
    public static final QapFamily INSTANCE = new QapFamily();

    private QapFamily() {
        super("qap", Objective.COST);
    }

    @Override
    public String describe(Qap qap) {
        return "a quadratic assignment of " + qap.size() + " items";
    }

    @Override
    public List<FileFormat> formats() {
        return List.of(FileFormat.of(
                "qaplib",
                file -> file.isText(text -> QaplibReader.recognises(text, file.input())),
                List.of(),
                file -> QaplibReader.read(file.text(), file.input())));
    }

    @Override
    public String fetchedExtension() {
        return ".dat";
    }

    @Override
    public Optional<SolutionFormat<int[]>> solutionFormat(Qap qap, String instance) {
        return Optional.of(new SlnFile(qap, instance));
    }
}

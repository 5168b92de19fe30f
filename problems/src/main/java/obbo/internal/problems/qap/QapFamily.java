package obbo.internal.problems.qap;

import java.util.List;
import java.util.Optional;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.Published;

/** The quadratic assignment problem. */
public final class QapFamily implements BuiltInFamily<Qap, int[]> {
    public static final QapFamily INSTANCE = new QapFamily();

    private static final List<Published> PUBLISHED = Published.tableBeside(QapFamily.class);

    private QapFamily() {}

    @Override
    public String name() {
        return "qap";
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
    public List<Published> published() {
        return PUBLISHED;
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

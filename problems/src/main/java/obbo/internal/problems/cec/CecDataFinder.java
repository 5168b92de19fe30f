package obbo.internal.problems.cec;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Invocation;

/** Looks for a function's data among the files of the instance folders and the cache, in their order. */
record CecDataFinder(CecFunction function, List<Path> files) {
    boolean isPresent() {
        return readers().findAny().isPresent();
    }

    /** Returns the first sound copy, so that a fetch also mends a damaged folder. */
    CecData load(Input input) {
        BadInputException firstFault = null;
        for (CecDataReader reader : readers().toList()) {
            try {
                return reader.read();
            } catch (BadInputException e) {
                firstFault = firstFault == null ? e : firstFault;
            }
        }
        throw input.error(firstFault == null ? whyMissing() : firstFault.getMessage() + ". " + remedy());
    }

    String whyMissing() {
        return function.suite().title() + "'s data are not built in, and its " + function.matrixFile()
                + " is in no instance folder. " + remedy();
    }

    private String remedy() {
        return "Download the data with '"
                + Invocation.of("instances fetch " + function.suite().label())
                + "', or name a folder that holds the official archive or its input_data with --instances DIR";
    }

    /** A folder is this suite's if its shifts are. If only its path says so, it is damaged, and reading it tells how. */
    private Stream<CecDataReader> readers() {
        return files.stream()
                .flatMap(file -> DataFolder.holding(function.matrixFile(), file).stream())
                .map(folder -> new CecDataReader(function, folder))
                .filter(reader -> function.suite().isNamedIn(reader.folder().locate("")) || reader.hasOfficialShifts());
    }
}

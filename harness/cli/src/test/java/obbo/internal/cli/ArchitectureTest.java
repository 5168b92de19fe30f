package obbo.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import obbo.internal.experiment.schedule.Collector;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.program.Launcher;
import obbo.internal.search.runner.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("obbo");

    private static final Pattern FORBIDDEN =
            Pattern.compile("java\\.(io|net|nio\\.(file|channels)|util\\.concurrent)\\..*"
                    + "|java\\.(lang\\.(Thread|Process|Runtime\\.)|util\\.Timer).*|java\\..*\\.parallel\\w*");

    /** All that a run needs of threads is to notice that it was interrupted. */
    private static final List<String> ALLOWED = List.of(
            "java.lang.Thread.currentThread",
            "java.lang.Thread.isInterrupted",
            "java.util.concurrent.CancellationException.<init>");

    private static final DescribedPredicate<JavaAccess<?>> THREADS_OR_FILES =
            DescribedPredicate.describe("the target is a thread, a file or a socket", access -> {
                String target = access.getTargetOwner().getName() + "." + access.getName();
                return FORBIDDEN.matcher(target).matches() && !ALLOWED.contains(target);
            });

    @Test
    void packagesHaveNoCycles() {
        slices().matching("obbo.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"tsp.Tsp, tour", "coloring.Coloring, coloring", "qap.Qap, qap", "flowshop.FlowShop, flowshop"})
    void onlyAFamilyAndItsSolversKnowItsProblemType(String type, String solvers) throws ClassNotFoundException {
        Class<?> problem = Class.forName("obbo.internal.problems." + type);
        noClasses()
                .that()
                .resideOutsideOfPackages(problem.getPackageName(), "obbo.internal.search.localsearch." + solvers)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(problem)
                .check(PRODUCT);
    }

    @Test
    void theReportStartsNoRun() {
        noClasses()
                .that()
                .resideInAPackage("obbo.internal.report..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Runner.class, RunExecutor.class, Collector.class, Launcher.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandsKnowPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("obbo.internal.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    @Test
    void theSearchHasNoThreadsAndNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("obbo.internal.search..")
                .should()
                .accessTargetWhere(THREADS_OR_FILES)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(classes = {Starting.class, Virtual.class, Pooled.class, Parallel.class, Sorting.class, Reading.class})
    void theRuleOnThreadsAndFilesCatches(Class<?> offender) {
        assertThat(noClasses()
                        .should()
                        .accessTargetWhere(THREADS_OR_FILES)
                        .evaluate(new ClassFileImporter().importClasses(offender))
                        .hasViolation())
                .isTrue();
    }

    record Starting(Runnable work) {
        Thread thread() {
            return new Thread(work);
        }
    }

    record Virtual(Runnable work) {
        Function<Runnable, Thread> starter() {
            return Thread::startVirtualThread;
        }
    }

    record Pooled(Runnable work) {
        Object start() {
            return CompletableFuture.runAsync(work);
        }
    }

    record Parallel(List<Runnable> work) {
        void start() {
            work.parallelStream().forEach(Runnable::run);
        }
    }

    record Sorting(int[] items) {
        void start() {
            Arrays.parallelSort(items);
        }
    }

    record Reading(Path file) {
        boolean exists() {
            return Files.exists(file);
        }
    }

    @Test
    void verdictsAndTablesKnowOnlyTheNeutralResults() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of("results", "stats", "verdict", "analysis", "table")
                        .map(name -> "obbo.internal.report." + name)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(
                                "experiment.store",
                                "report.grid",
                                "report.imported",
                                "search.runner",
                                "search.opposition")
                        .map(name -> "obbo.internal." + name)
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalType() {
        DescribedPredicate<JavaCodeUnit> internal = DescribedPredicate.describe(
                "take or return an internal type",
                unit -> unit.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getPackageName)
                        .anyMatch(name -> name.startsWith("obbo.internal")));
        noCodeUnits()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("obbo.api..")
                .should(ArchCondition.from(internal))
                .check(PRODUCT);
    }
}

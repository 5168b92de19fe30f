package obbo.internal.experiment.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import obbo.internal.experiment.plan.Environment;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.FolderLock;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.instance.Instance;
import obbo.internal.program.Bundle;
import obbo.internal.program.Program;
import obbo.internal.program.ProgramCopy;

/**
 * A checked grid, ready to run.
 *
 * @param instances loaded, in the plan's order
 * @param programs those that its instances and variants start
 * @param runsThatFit how many of its largest runs the heap holds at once
 */
public record Prepared(Plan plan, List<Instance> instances, List<Bundle> programs, int runsThatFit) {

    /**
     * Makes this the grid of a result folder, and copies into it the files that the runs need.
     *
     * @param adding whether runs are about to be added
     */
    @SuppressWarnings("try") // The lock is only held.
    public void storeIn(ResultFolder folder, boolean adding, Consumer<String> notes) {
        try (FolderLock lock = folder.lockDerivedFiles()) {
            changedPrograms(folder).forEach(notes);
            keepFilesIn(folder);
            folder.adopt(plan, Environment.current(), adding, notes);
        }
    }

    /** Returns the same grid at another of its looks. */
    public Prepared at(Plan look) {
        return new Prepared(look, instances, programs, runsThatFit);
    }

    /** Returns a note for each program that has changed since a folder's runs of it were made. */
    public List<String> changedPrograms(ResultFolder folder) {
        if (programs.isEmpty()) {
            return List.of();
        }
        List<Program> earlier =
                folder.earlier().map(stored -> stored.plan().programs()).orElse(List.of());
        return programs.stream()
                .flatMap(program -> ProgramCopy.whyAnew(program, earlier, folder.root()).stream())
                .toList();
    }

    private void keepFilesIn(ResultFolder folder) {
        for (int i = 0; i < instances.size(); i++) {
            Path original = instances.get(i).ref().file();
            String copy = plan.instances().get(i).source().file();
            if (original != null && copy != null) {
                folder.keepInstance(copy, original);
            }
        }
        programs.forEach(program -> ProgramCopy.keep(program, folder.root()));
    }
}

/**
 * Objectives and algorithms that are users' programs, spoken to in lines over standard input and output.
 *
 * <p>Planning makes a {@code Bundle} of each command and its files, and stores it as a {@code Program}. What is planned or loaded
 * can start nothing: only the {@code Launcher} that a run is given does. The invariants:
 *
 * <ul>
 *   <li>No process starts unless the launcher was told to allow it.
 *   <li>A process starts only on files that have the digest under which its runs are stored.
 *   <li>Every wait on a process has a deadline. The {@code Supervisor} enforces it by ending the process, which ends the wait.
 *   <li>Whatever a program does wrong is a {@code ProgramFailure} of one run.
 * </ul>
 */
@NullMarked
package obbo.internal.program;

import org.jspecify.annotations.NullMarked;

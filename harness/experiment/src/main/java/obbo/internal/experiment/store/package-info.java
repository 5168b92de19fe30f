/**
 * The result folder: its plan, its journal, and what is read back from them.
 *
 * <p>{@code journal/} and {@code instances/} are the source, and every other file can be made again from them. The invariants:
 *
 * <ul>
 *   <li>Each journal file has one writer, which holds its lock and only appends.
 *   <li>Each line carries a checksum. A damaged line is moved aside and reported, and its run is made again.
 *   <li>Every other file is replaced whole, so a killed process leaves either the old one or the new.
 *   <li>A record keeps its meaning in every later release: see {@code Format}.
 * </ul>
 */
@NullMarked
package obbo.internal.experiment.store;

import org.jspecify.annotations.NullMarked;

/**
 * The 24 noiseless functions of BBOB (Hansen, Finck, Ros and Auger), with the instances that COCO generates.
 *
 * <p>{@link obbo.internal.problems.bbob.BbobRandom} draws the optimum and the rotations of an instance from its seed. {@link
 * obbo.internal.problems.bbob.BbobFunctions} defines each function as a chain of transformations followed by a basic function. All
 * powers and products of matrices are computed once, when the instance is made.
 */
@NullMarked
package obbo.internal.problems.bbob;

import org.jspecify.annotations.NullMarked;

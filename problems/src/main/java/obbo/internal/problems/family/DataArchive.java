package obbo.internal.problems.family;

/**
 * A public zip archive with the data files of a benchmark.
 *
 * @param name the word by which it is fetched
 * @param mirror its path on the mirror
 * @param sha256 the digest of its bytes
 */
public record DataArchive(String name, String mirror, String sha256) {}

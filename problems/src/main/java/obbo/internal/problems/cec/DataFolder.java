package obbo.internal.problems.cec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.TextFiles;

/** A folder of data files, on disk or inside a zip archive. */
interface DataFolder {
    /** Many times the largest official file. */
    int MOST_BYTES = 32 << 20;

    /** Returns where a file of this folder is, for messages. */
    String locate(String name);

    /**
     * Returns a file's bytes, if it is there.
     *
     * @throws BadInputException if it cannot be read
     */
    Optional<byte[]> read(String name);

    /**
     * Returns the folders in which a file has a name. Only archives with "cec" in their own name are opened. One that cannot be
     * read counts as a folder, so that reading from it reports the damage.
     */
    static List<DataFolder> holding(String name, Path file) {
        String own = String.valueOf(file.getFileName());
        if (own.equals(name)) {
            return List.of(new DiskFolder(file.resolveSibling("")));
        }
        if (!own.toLowerCase(Locale.ROOT).matches(".*cec.*\\.zip")) {
            return List.of();
        }
        try (ZipFile zip = ZipFolder.open(file)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(path -> path.equals(name) || path.endsWith("/" + name))
                    .<DataFolder>map(path -> new ZipFolder(file, path.substring(0, path.length() - name.length())))
                    .toList();
        } catch (IOException e) {
            return List.of(new ZipFolder(file, ""));
        }
    }

    /** A plain folder. */
    record DiskFolder(Path folder) implements DataFolder {
        @Override
        public String locate(String name) {
            return folder.resolve(name).toString();
        }

        @Override
        public Optional<byte[]> read(String name) {
            return Optional.of(folder.resolve(name))
                    .filter(Files::exists)
                    .map(file -> TextFiles.bytes(file, MOST_BYTES));
        }
    }

    /** The entries of an archive whose paths have one prefix. */
    record ZipFolder(Path archive, String prefix) implements DataFolder {
        /** Other entries may have names in any code page, which Latin-1 never refuses. */
        static ZipFile open(Path archive) throws IOException {
            return new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1);
        }

        @Override
        public String locate(String name) {
            return prefix + name + " in " + archive;
        }

        @Override
        public Optional<byte[]> read(String name) {
            try (ZipFile zip = open(archive)) {
                ZipEntry entry = zip.getEntry(prefix + name);
                if (entry == null) {
                    return Optional.empty();
                }
                CRC32 checksum = new CRC32();
                try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
                    byte[] bytes = in.readNBytes(MOST_BYTES);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw new ZipException("wrong checksum");
                    }
                    return Optional.of(bytes);
                }
            } catch (IOException e) {
                throw new BadInputException(archive + ": this zip archive is damaged, cut short or not readable", e);
            }
        }
    }
}

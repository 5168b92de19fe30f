package obbo.internal.report.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import obbo.internal.problems.util.Resources;
import obbo.internal.problems.util.WholeFiles;

/** A page among the resources, with slots such as <code>{{name}}</code>. */
final class Template {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w./-]+)}}");

    private Template() {}

    /** Writes the page. A slot with a dot is the name of a style sheet or a script, and the filler gives the parts of any other. */
    static void write(String name, Path file, Function<String, List<String>> filler) {
        String template = Resources.text(Template.class, name);
        WholeFiles.write(file, out -> {
            Matcher slot = SLOT.matcher(template);
            int done = 0;
            for (; slot.find(); done = slot.end()) {
                out.write(template.substring(done, slot.start()).getBytes(StandardCharsets.UTF_8));
                String key = slot.group(1);
                for (String part :
                        key.contains(".") ? List.of(Resources.text(Template.class, key)) : filler.apply(key)) {
                    out.write(part.getBytes(StandardCharsets.UTF_8));
                }
            }
            out.write(template.substring(done).getBytes(StandardCharsets.UTF_8));
        });
    }
}

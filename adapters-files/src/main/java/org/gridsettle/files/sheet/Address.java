package org.gridsettle.files.sheet;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The location of a file or a sheet, inside any folders and archives.
 *
 * @param path as messages name it, with a slash at the end for a folder
 * @param names of all that holds it, from the outside in, and then its own
 */
public record Address(String path, List<String> names) {

    private static final Pattern ENDING = Pattern.compile("(?i)(\\.[a-z][a-z0-9]{0,6})?(\\.gz|\\.zip)?$");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern SLASH = Pattern.compile("[/\\\\]");
    private static final Pattern EXTENSION = Pattern.compile("\\.([a-z][a-z0-9]{0,6})(?:\\.gz)?$");

    static final Address TOP = new Address("", List.of());

    public Address {
        path = CONTROL.matcher(path).replaceAll("?");
        names = List.copyOf(names);
    }

    Address resolve(String inner) {
        return new Address(
                path.isEmpty() || isFolder() ? path + inner : path + "/" + inner,
                Stream.concat(names.stream(), SLASH.splitAsStream(inner)).toList());
    }

    /** For an archive that the user gave, whose entries go by their own names. */
    Address unnamed() {
        return new Address("", names);
    }

    public boolean isFolder() {
        return path.endsWith("/");
    }

    /** Whether the two lie in the same folder, archive or workbook. */
    public boolean isBeside(Address other) {
        return !names.isEmpty()
                && names.size() == other.names.size()
                && names.subList(0, names.size() - 1).equals(other.names.subList(0, names.size() - 1));
    }

    public String name() {
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** Its name without its extension. */
    public String stem() {
        return stemOf(name());
    }

    /** Without its extension, and without .gz or .zip after that. */
    public static String stemOf(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }

    /** In lower case, and empty if there is none. That of {@code meter.csv.gz} is {@code csv}. */
    public static String extensionOf(String name) {
        Matcher extension = EXTENSION.matcher(name.toLowerCase(Locale.ROOT));
        return extension.find() ? extension.group(1) : "";
    }

    /** What editors and operating systems leave beside people's files. */
    boolean isLitter() {
        return SLASH.splitAsStream(path)
                .anyMatch(name -> (name.startsWith(".") && !name.equals(".") && !name.equals(".."))
                        || name.startsWith("~$")
                        || name.equals("__MACOSX")
                        || name.equalsIgnoreCase("Thumbs.db")
                        || name.equalsIgnoreCase("desktop.ini"));
    }
}

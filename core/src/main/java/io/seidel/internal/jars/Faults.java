package io.seidel.internal.jars;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what the JVM's errors of loading and linking mean for the user of a plugin. */
public final class Faults {
    static final String LIBRARY_ADVICE = "put the plugin and the jars that it needs together in one sub-folder";

    private static final Pattern CLASS_FILE_VERSION = Pattern.compile("class file version (\\d+)\\.0");
    private static final Pattern CLASS_NAME = Pattern.compile("\\S+");

    private Faults() {}

    /** What went wrong and, where the error tells, what to do. */
    public static String explain(Throwable thrown) {
        Throwable fault = unwrapped(thrown);
        String detail = String.valueOf(fault.getMessage()).replace('/', '.');
        Matcher version = CLASS_FILE_VERSION.matcher(detail);
        if (fault instanceof UnsupportedClassVersionError && version.find()) {
            return "it " + Versions.newerJava(Integer.parseInt(version.group(1)));
        }
        if ((fault instanceof NoClassDefFoundError || fault instanceof ClassNotFoundException)
                && CLASS_NAME.matcher(detail).matches()) {
            return "the class " + detail + " is missing; "
                    + (detail.startsWith("io.seidel.") ? otherSeidel() : LIBRARY_ADVICE);
        }
        // Java 17 does not say whose field is missing.
        if (fault instanceof IncompatibleClassChangeError
                && (detail.contains("io.seidel.") || fault instanceof NoSuchFieldError)) {
            return fault + "; " + otherSeidel();
        }
        return fault.toString();
    }

    /** The jar or sub-folder whose code was nearest to the fault, if that came from a plugin folder. */
    public static Optional<String> source(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .map(StackTraceElement::getClassLoaderName)
                .filter(name -> name != null && name.startsWith(PluginLoader.NAME_PREFIX))
                .map(name -> name.substring(PluginLoader.NAME_PREFIX.length()))
                .findFirst();
    }

    public static String otherSeidel() {
        return "it may have been built for a newer Seidel than this one, " + Versions.seidel();
    }

    private static Throwable unwrapped(Throwable thrown) {
        boolean wraps = thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError
                || thrown instanceof ServiceConfigurationError;
        Throwable cause = thrown.getCause();
        return wraps && cause != null ? unwrapped(cause) : thrown;
    }
}

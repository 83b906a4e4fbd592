package io.seidel.internal.registry;

import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;

/** Names the jar or folder that something was loaded from. */
public final class Origins {
    private Origins() {}

    public static String of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null ? type.getName() : of(source.getLocation(), "");
    }

    /** The origin of a resource, given its path inside the jar or folder. */
    static String of(URL location, String resource) {
        String path = location.toString();
        path = path.substring(0, path.length() - resource.length()).replaceAll("[!/]+$", "");
        return URLDecoder.decode(path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}

package io.seidel.internal.registry;

import io.seidel.error.PluginException;
import io.seidel.plugin.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;

/** Everything that some class loaders offer: plugins through ServiceLoader, and named methods through an index. */
public final class Discovery {
    /** It lies among the service files so that tools which merge jars merge it too. */
    private static final String METHOD_INDEX = "META-INF/services/seidel-methods";

    private static final String METHOD_FOLDER = "META-INF/seidel/methods/";

    private final Map<Kind<?>, Map<String, Plugin>> plugins = new HashMap<>();
    private final Map<String, MethodFile> methods = new TreeMap<>();
    private final Set<Class<?>> seenClasses = new HashSet<>();
    private final Set<String> seenIndexes = new HashSet<>();

    /** Adds what this loader sees and earlier ones did not. */
    public void scan(ClassLoader loader) {
        for (Kind<?> kind : Kind.ALL) {
            try {
                scan(ServiceLoader.load(kind.type(), loader));
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new PluginException("cannot load the " + kind.label() + " plugins: " + e, e);
            }
        }
        try {
            for (URL index : Collections.list(loader.getResources(METHOD_INDEX))) {
                if (seenIndexes.add(index.toString())) {
                    readMethods(index);
                }
            }
        } catch (IOException e) {
            throw new PluginException("cannot read the named methods: " + e, e);
        }
    }

    /** Adds one plugin, under each kind that it implements. */
    public void add(Plugin plugin) {
        String origin = Origins.of(plugin.getClass());
        Names.requireValid(plugin.name(), origin);
        Kind.labelOf(plugin.getClass());
        for (Kind<?> kind : Kind.ALL) {
            if (kind.type().isInstance(plugin)) {
                Plugin other =
                        plugins.computeIfAbsent(kind, unused -> new TreeMap<>()).putIfAbsent(plugin.name(), plugin);
                if (other != null) {
                    throw duplicate(kind.label() + " plugin", plugin.name(), Origins.of(other.getClass()), origin);
                }
            }
        }
    }

    public <P extends Plugin> List<P> plugins(Kind<P> kind) {
        return plugins.getOrDefault(kind, Map.of()).values().stream()
                .map(kind.type()::cast)
                .toList();
    }

    public Map<String, MethodFile> methods() {
        return methods;
    }

    private <P extends Plugin> void scan(ServiceLoader<P> services) {
        services.stream().filter(provider -> seenClasses.add(provider.type())).forEach(provider -> add(provider.get()));
    }

    private void readMethods(URL index) throws IOException {
        String origin = Origins.of(index, METHOD_INDEX);
        for (String line : read(index).lines().toList()) {
            String name = line.replaceFirst("#.*", "").strip();
            if (!name.isEmpty()) {
                Names.requireValid(name, origin);
                MethodFile other = methods.putIfAbsent(name, readMethod(index, name, origin));
                if (other != null) {
                    throw duplicate("method", name, other.origin(), origin);
                }
            }
        }
    }

    @SuppressWarnings("deprecation") // URI cannot resolve a path inside a jar.
    private static MethodFile readMethod(URL index, String name, String origin) {
        String file = METHOD_FOLDER + name + ".yaml";
        try {
            return new MethodFile(name, read(new URL(index, "../../" + file)), origin);
        } catch (IOException e) {
            throw new PluginException(origin + " lists the method '" + name + "' but has no readable " + file, e);
        }
    }

    private static String read(URL url) throws IOException {
        URLConnection connection = url.openConnection();
        // The cache would hold the jar open after its class loader is closed.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static PluginException duplicate(String what, String name, String first, String second) {
        return new PluginException(
                "the " + what + " '" + name + "' is in both " + first + " and " + second + "; remove one of them");
    }
}

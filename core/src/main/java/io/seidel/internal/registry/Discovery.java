package io.seidel.internal.registry;

import io.seidel.error.PluginException;
import io.seidel.internal.jars.Faults;
import io.seidel.internal.jars.PluginJar;
import io.seidel.internal.jars.PluginLoader;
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
import java.util.function.Function;

/** Everything that some class loaders offer: plugins as services, and named methods through an index. */
public final class Discovery {
    /** It lies among the service files so that tools which merge jars merge it too. */
    private static final String METHOD_SERVICE = "seidel-methods";

    private static final String METHOD_INDEX = "META-INF/services/" + METHOD_SERVICE;
    private static final String METHOD_FOLDER = "META-INF/seidel/methods/";

    private final Map<Kind<?>, Map<String, Plugin>> plugins = new HashMap<>();
    private final Map<String, MethodFile> methods = new TreeMap<>();
    private final Set<Class<?>> seenClasses = new HashSet<>();
    private final Set<String> seenIndexes = new HashSet<>();
    private final Declarations declarations;

    public Discovery(Declarations declarations) {
        this.declarations = declarations;
    }

    /** One that can be added to without changing this one. */
    public Discovery copy() {
        Discovery copy = new Discovery(declarations);
        plugins.forEach((kind, byName) -> copy.plugins.put(kind, new TreeMap<>(byName)));
        copy.methods.putAll(methods);
        copy.seenClasses.addAll(seenClasses);
        copy.seenIndexes.addAll(seenIndexes);
        return copy;
    }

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

    /** Adds what the jars of one plugin in a folder declare. */
    public void scanJars(PluginLoader loader) {
        Set<String> made = new HashSet<>();
        for (PluginJar jar : loader.jars()) {
            for (String service : jar.pluginServices()) {
                Kind<?> kind = Kind.ALL.stream()
                        .filter(known -> known.type().getName().equals(service))
                        .findFirst()
                        .orElseThrow(() -> new PluginException(jar.path() + " provides " + service
                                + ", which is no kind of plugin; " + Faults.otherSeidel()));
                for (String provider : jar.providers(service)) {
                    if (made.add(jar.path() + "!" + provider)) {
                        add(loader.asContext(() -> create(loader, jar, kind, provider)));
                    }
                }
            }
            addMethods(jar.path().toString(), jar.providers(METHOD_SERVICE), jar::text);
        }
    }

    /** Adds one plugin, under each kind that it implements. */
    public void add(Plugin plugin) {
        String origin = Origins.pathOf(plugin.getClass());
        declarations.check(plugin);
        for (Kind<?> kind : Kind.ALL) {
            if (kind.type().isInstance(plugin)) {
                Plugin other =
                        plugins.computeIfAbsent(kind, unused -> new TreeMap<>()).putIfAbsent(plugin.name(), plugin);
                if (other != null) {
                    throw duplicate(kind.label() + " plugin", plugin.name(), Origins.pathOf(other.getClass()), origin);
                }
            }
        }
    }

    public <P extends Plugin> List<P> plugins(Kind<P> kind) {
        return plugins.getOrDefault(kind, Map.of()).values().stream()
                .map(kind.type()::cast)
                .toList();
    }

    /** The methods found here with the plugins that an injector holds, among which may be the host's own. */
    public Registry registry(Function<Kind<?>, Map<String, ? extends Plugin>> bound) {
        for (Kind<?> kind : Kind.ALL) {
            bound.apply(kind).forEach((key, plugin) -> {
                if (plugins.getOrDefault(kind, Map.of()).get(key) != plugin
                        && !declarations.check(plugin).equals(key)) {
                    throw new PluginException(Origins.pathOf(plugin.getClass()) + ": the " + kind.label() + " plugin '"
                            + plugin.name() + "' is bound under another name, '" + key + "'");
                }
            });
        }
        return new Registry(bound, methods);
    }

    private <P extends Plugin> void scan(ServiceLoader<P> services) {
        services.stream().filter(provider -> seenClasses.add(provider.type())).forEach(provider -> {
            Class<?> type = provider.type();
            add(Declarations.attempt(Origins.pathOf(type) + ": creating " + type.getName(), provider::get));
        });
    }

    private static Plugin create(PluginLoader loader, PluginJar jar, Kind<?> kind, String provider) {
        Class<?> type = Declarations.attempt(jar.path() + ": loading " + provider, () -> loader.loadClass(provider));
        if (type.getClassLoader() != loader) {
            throw duplicate("class", provider, Origins.pathOf(type), jar.path().toString());
        }
        Object made =
                Declarations.attempt(jar.path() + ": creating " + provider, () -> PluginLoader.instantiate(jar, type));
        if (!kind.type().isInstance(made)) {
            throw new PluginException(jar.path() + ": " + provider + " does not implement "
                    + kind.type().getName());
        }
        return kind.type().cast(made);
    }

    @SuppressWarnings("deprecation") // URI cannot resolve a path inside a jar.
    private void readMethods(URL index) throws IOException {
        addMethods(
                Origins.pathOf(index, METHOD_INDEX),
                PluginJar.entries(read(index)),
                file -> read(new URL(index, "../../" + file)));
    }

    private void addMethods(String origin, Iterable<String> names, Resources resources) {
        for (String name : names) {
            Names.requireValid(name, origin);
            String file = METHOD_FOLDER + name + ".yaml";
            try {
                MethodFile other = methods.putIfAbsent(name, new MethodFile(name, resources.text(file), origin));
                if (other != null) {
                    throw duplicate("method", name, other.path(), origin);
                }
            } catch (IOException e) {
                throw new PluginException(origin + " lists the method '" + name + "' but has no readable " + file, e);
            }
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

    /** The files of one jar or folder. */
    private interface Resources {
        String text(String file) throws IOException;
    }
}

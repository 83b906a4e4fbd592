package io.seidel.internal.jars;

import io.seidel.error.PluginException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;

/**
 * What one jar declares.
 *
 * @param services the entries of its service files and its {@code provides} clauses, by service
 * @param sampleClass the path of one of its class files
 */
public record PluginJar(
        Path path, Optional<ModuleDescriptor> module, Map<String, Set<String>> services, Optional<String> sampleClass) {
    static final String SERVICE_FOLDER = "META-INF/services/";

    private static final String DESCRIPTOR = "module-info.class";
    private static final int CLASS_MAGIC = 0xCAFEBABE;
    private static final int MAJOR_VERSION_AT = 6;

    /** @throws PluginException if the jar is corrupt, or its manifest or descriptor needs a newer Seidel or Java */
    static PluginJar read(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .map(attributes -> attributes.getValue("Seidel-Version"))
                    .ifPresent(version -> Versions.requireSeidel(path, version));
            Optional<ModuleDescriptor> module = descriptor(path, jar);
            Map<String, Set<String>> services = serviceFiles(jar);
            module.ifPresent(descriptor -> descriptor.provides().forEach(provides -> services.computeIfAbsent(
                            provides.service(), unused -> new LinkedHashSet<>())
                    .addAll(provides.providers())));
            Optional<String> sampleClass = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .findFirst();
            return new PluginJar(path, module, services, sampleClass);
        } catch (IOException | InvalidModuleDescriptorException | IllegalArgumentException e) {
            throw new PluginException(path + " is not a readable jar: " + e.getMessage(), e);
        }
    }

    /** The entries listed for one service. */
    public Set<String> providers(String service) {
        return services.getOrDefault(service, Set.of());
    }

    /** The modules that it cannot run without. */
    List<String> requiredModules() {
        return module.stream()
                .flatMap(descriptor -> descriptor.requires().stream())
                .filter(requires -> !requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .sorted()
                .toList();
    }

    /** The extension points that it has providers for. */
    public List<String> pluginServices() {
        return services.keySet().stream()
                .filter(service -> service.startsWith("io.seidel.spi."))
                .toList();
    }

    /** One of its files. */
    public String text(String file) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            JarEntry entry = jar.getJarEntry(file);
            if (entry == null) {
                throw new NoSuchFileException(file);
            }
            return new String(bytes(jar, entry), StandardCharsets.UTF_8);
        }
    }

    /** Whether this is one of Seidel's own jars, which a build copied along with the plugin's other dependencies. */
    boolean repeatsSeidel(ClassLoader host) {
        return module.filter(descriptor -> isSeidel(descriptor.name())).isPresent()
                && sampleClass.map(name -> host.getResource(name) != null).orElse(services.isEmpty());
    }

    private static boolean isSeidel(String module) {
        return (module + ".").startsWith("io.seidel.");
    }

    private static Optional<ModuleDescriptor> descriptor(Path path, JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry(DESCRIPTOR);
        if (entry == null) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(bytes(jar, entry));
        if (bytes.limit() < MAJOR_VERSION_AT + Short.BYTES || bytes.getInt(0) != CLASS_MAGIC) {
            throw new IOException(DESCRIPTOR + " is no class file");
        }
        if (Versions.isNewerJava(bytes.getShort(MAJOR_VERSION_AT))) {
            throw new PluginException(path + " " + Versions.newerJava(bytes.getShort(MAJOR_VERSION_AT)));
        }
        ModuleDescriptor descriptor = ModuleDescriptor.read(bytes);
        for (ModuleDescriptor.Requires requires : descriptor.requires()) {
            if (Set.of("io.seidel", "io.seidel.core").contains(requires.name())) {
                requires.rawCompiledVersion().ifPresent(version -> Versions.requireSeidel(path, version));
            }
        }
        return Optional.of(descriptor);
    }

    private static Map<String, Set<String>> serviceFiles(JarFile jar) throws IOException {
        Map<String, Set<String>> services = new TreeMap<>();
        List<JarEntry> files = jar.stream()
                .filter(entry -> entry.getName().startsWith(SERVICE_FOLDER) && !entry.isDirectory())
                .toList();
        for (JarEntry file : files) {
            services.put(
                    file.getName().substring(SERVICE_FOLDER.length()),
                    new LinkedHashSet<>(entries(new String(bytes(jar, file), StandardCharsets.UTF_8))));
        }
        return services;
    }

    /** The lines of a service file, without comments and blanks. */
    public static List<String> entries(String serviceFile) {
        return serviceFile
                .lines()
                .map(line -> line.replaceFirst("#.*", "").replace("\uFEFF", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static byte[] bytes(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}

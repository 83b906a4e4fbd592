package io.seidel.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.seidel.Seidel;
import io.seidel.plugin.Option;
import io.seidel.plugin.Plugin;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What every plugin must declare. Extend the contract of the plugin's kind. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class PluginContract<P extends Plugin> {
    private static final String NAME = "[a-z0-9]+(-[a-z0-9]+)*";

    private final String kind;
    private final Seidel installed = Seidel.create();

    PluginContract(String kind) {
        this.kind = kind;
    }

    /** The plugin under test. */
    protected abstract P plugin();

    /** Values for its options, as {@code --set} would give them. The rest keep their defaults. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** Whether {@link java.util.ServiceLoader} should find the plugin. Return false if a host adds it by hand. */
    protected boolean isService() {
        return true;
    }

    /** The keys that a pipeline file reads itself, beside this plugin's options. */
    boolean isReserved(String key) {
        return key.equals("type") || key.equals("extends");
    }

    @Test
    final void declaresItself() {
        P plugin = plugin();
        requireDescribed("the plugin", plugin.name(), plugin.summary());
        Set<String> names = new HashSet<>();
        for (Option<?> option : plugin.options()) {
            requireDescribed("the option", option.name(), option.summary());
            assertTrue(names.add(option.name()), "the option '" + option.name() + "' is declared twice");
            assertFalse(isReserved(option.name()), "pipeline files reserve the key '" + option.name() + "'");
        }
        for (Option<?> option : plugin.options()) {
            for (String rival : option.rivals()) {
                assertTrue(names.contains(rival), "the rival '" + rival + "' of '" + option.name() + "' is no option");
            }
        }
    }

    @Test
    final void keepsNoStateInTheFactory() {
        for (Class<?> type = plugin().getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                assertTrue(
                        Modifier.isFinal(field.getModifiers()) || field.isSynthetic(),
                        "the field '" + field.getName()
                                + "' is not final, but one plugin serves all solves and threads");
            }
        }
    }

    @Test
    final void isFoundAsAService() {
        assumeTrue(isService(), "a host adds this plugin by hand");
        String name = plugin().name();
        assertTrue(
                installed.plugins().stream()
                        .anyMatch(
                                info -> info.kind().equals(kind) && info.name().equals(name)),
                "Seidel does not find the " + kind + " plugin '" + name + "': list its class in META-INF/services,"
                        + " and under 'provides' in a module");
    }

    private static void requireDescribed(String what, String name, String summary) {
        assertTrue(name.matches(NAME), what + " '" + name + "' needs a name of lower-case letters, digits and hyphens");
        assertTrue(
                !summary.isBlank() && summary.lines().count() == 1,
                what + " '" + name + "' needs a summary of one line");
    }
}

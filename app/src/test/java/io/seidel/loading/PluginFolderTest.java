package io.seidel.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.seidel.Pipeline;
import io.seidel.Seidel;
import io.seidel.SeidelModule;
import io.seidel.error.PluginException;
import io.seidel.solve.Settings;
import io.seidel.solve.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What a folder may hold, and what its plugins see. */
class PluginFolderTest extends InFolder {
    @Test
    void loadsPlainAndModularJarsAndBareMethods() throws IOException {
        install(TestJar.ordering("plain"), "a plain+ü!.jar");
        install(TestJar.ordering("modular").modular(""), "modular.jar");
        TestJar.method("both", "{extends: admm, inner: {ordering: plain}}").writeTo(folder.resolve("method.jar"));
        Files.writeString(folder.resolve("README.txt"), "no jar");
        Files.writeString(folder.resolve("._modular.jar"), "no jar");
        SeidelModule twice = new SeidelModule().addPluginFolder(folder).addPluginFolder(folder.resolve("."));
        try (Seidel seidel = Seidel.create(twice)) {
            assertThat(info(seidel, "plain").origin()).startsWith("a plain+");
            assertThat(info(seidel, "modular").origin()).isEqualTo("modular.jar");
            assertThat(info(seidel, "both").origin()).isEqualTo("method.jar");
            assertThat(solve(seidel, "inner.ordering", "modular").x())
                    .containsExactly(new double[] {1, 1}, within(1e-5));
            assertThat(seidel.solve(LINE, Pipeline.named("both"), Settings.defaults())
                            .status())
                    .isEqualTo(Status.SOLVED);
        }
    }

    @Test
    void aModuleMayHaveAProviderMethodAndServicesOfItsOwn() throws IOException {
        String members = "private Mine() {} public static Mine provider() { return new Mine(); }"
                + "public String summary() { return ServiceLoader.load(Motto.class).findFirst().get().toString(); }";
        TestJar jar = TestJar.ordering("mine", members, TestJar.IN_ORDER)
                .source("acme.Motto", "public class Motto { public String toString() { return \"Onward.\"; } }")
                .modular("uses acme.Motto; provides acme.Motto with acme.Motto;");
        install(jar, "mine.jar");
        try (Seidel seidel = load()) {
            assertThat(info(seidel, "mine").summary()).isEqualTo("Onward.");
        }
    }

    @Test
    void eachPluginHasItsOwnVersionOfALibrary() throws IOException {
        String members = "public String summary() { return com.google.common.base.Strings.nullToEmpty(\"ours\"); }";
        for (String name : new String[] {"one", "two"}) {
            String guava = "public class Strings { public static String nullToEmpty(String s) { return \"" + name
                    + "'s\"; } }";
            install(new TestJar().source("com.google.common.base.Strings", guava), name + "/lib/guava.jar");
            install(TestJar.ordering(name, members, TestJar.IN_ORDER), name + "/plugin.jar");
        }
        install(TestJar.ordering("three", members, TestJar.IN_ORDER), "three.jar");
        try (Seidel seidel = load()) {
            assertThat(info(seidel, "one").summary()).isEqualTo("one's");
            assertThat(info(seidel, "two").summary()).isEqualTo("two's");
            assertThat(info(seidel, "three").summary()).isEqualTo("ours");
        }
    }

    @Test
    void copiesOfSeidelInASubFolderDoNoHarm() throws IOException {
        install(TestJar.ordering("mine"), "mine/mine.jar");
        TestJar.copyOf("core").writeTo(folder.resolve("mine/core.jar"));
        TestJar.copyOf("core").without("module-info").writeTo(folder.resolve("mine/all-in-one.jar"));
        TestJar.copyOf("solvers-outer").writeTo(folder.resolve("mine/outer.jar"));
        try (Seidel seidel = load()) {
            assertThat(solve(seidel, "inner.ordering", "mine").status()).isEqualTo(Status.SOLVED);
        }
    }

    @Test
    void closingOneSeidelClosesItsLoadersAlone() throws IOException {
        TestJar jar = TestJar.ordering("mine", "", "new Late();" + TestJar.IN_ORDER);
        Path file = install(jar.source("acme.Late", "public class Late {}"), "mine.jar");
        SeidelModule module = new SeidelModule().addPluginFolder(file.getParent());
        try (Seidel open = Seidel.create(module)) {
            Seidel closed = Seidel.create(module);
            closed.close();
            assertThatThrownBy(() -> solve(closed, "inner.ordering", "mine"))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll("mine.jar", "closed");
            assertThat(solve(open, "inner.ordering", "mine").status()).isEqualTo(Status.SOLVED);
        }
    }
}

package io.seidel.internal.registry;

/**
 * A named method: the text of a pipeline file that a jar ships.
 *
 * @param path where the jar or folder is
 */
public record MethodFile(String name, String text, String path) {
    /** The name of the jar or folder. */
    public String origin() {
        return Origins.lastName(path);
    }
}

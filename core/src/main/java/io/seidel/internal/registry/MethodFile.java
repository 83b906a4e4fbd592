package io.seidel.internal.registry;

/** A named method: the text of a pipeline file that a jar ships. */
public record MethodFile(String name, String text, String origin) {}

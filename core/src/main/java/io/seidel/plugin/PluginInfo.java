package io.seidel.plugin;

import java.util.List;
import java.util.Optional;

/**
 * The description of something installed.
 *
 * @param kind problem, method, outer, inner, linear, blocks, ordering or correction
 * @param origin the name of the jar or folder that it came from
 */
public record PluginInfo(String kind, String name, String summary, String origin, List<OptionInfo> options) {
    /**
     * The description of one option.
     *
     * @param accepts completes "must be ..."
     */
    public record OptionInfo(String name, String accepts, Optional<String> defaultText, String summary) {}
}

/** One abstract test class for each kind of plugin: extend it and supply the plugin. */
package io.seidel.testkit;

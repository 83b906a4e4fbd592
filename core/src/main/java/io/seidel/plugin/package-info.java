/** What every plugin declares, whatever its kind: a name, a summary and typed options. */
package io.seidel.plugin;

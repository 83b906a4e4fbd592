/** Files that commands write, whole or not at all, and warm starts from saved solutions. */
package io.seidel.app.saved;

/** Solutions in files: writing them, and starting a later solve from them. */
package io.seidel.app.saved;

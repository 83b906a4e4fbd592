/** Results as JSON, as text for a person, and as files. */
package io.seidel.app.output;

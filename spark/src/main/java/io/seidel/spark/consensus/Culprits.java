package io.seidel.spark.consensus;

import io.seidel.error.InvalidInputException;
import io.seidel.error.PluginException;
import java.util.concurrent.Callable;

/** Says in an exception which of many problems it is about. */
final class Culprits {
    private Culprits() {}

    static String part(String name) {
        return "part '" + name + "'";
    }

    static <T> T blame(String culprit, Callable<T> work) {
        try {
            return work.call();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(culprit + ": " + e.getMessage(), e);
        } catch (PluginException e) {
            throw new PluginException(culprit + ": " + e.getMessage(), e);
        } catch (Exception e) {
            throw new IllegalStateException(culprit + ": " + e, e);
        }
    }
}

package io.seidel.internal.jars;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;

/** A resource that exists only in memory. */
final class TextUrl extends URLStreamHandler {
    private final String text;

    private TextUrl(String text) {
        this.text = text;
    }

    static URL of(String name, String text) throws MalformedURLException {
        return new URL("seidel", "", -1, name, new TextUrl(text));
    }

    @Override
    protected URLConnection openConnection(URL url) {
        return new URLConnection(url) {
            @Override
            public void connect() {}

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
        };
    }
}

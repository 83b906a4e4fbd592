package io.seidel.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.seidel.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German has a decimal comma, and Turkish has other cases of I. */
class LocaleTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | solve ../examples/portfolio.qps --verbose --output OUT.CSV
            0 | solve ../examples/workshop.lp --json --output OUT.json
            0 | solve ../examples/matrix-market/H.mtx -p G=1.5
            0 | solve ../examples/prices.csv -p frontier=3 --report OUT.HTML
            0 | solve ../examples/houses.csv --problem lasso
            0 | solve ../examples/rings-train.libsvm --problem svm -p model=OUT.model
            1 | solve --problem toy --max-iterations 0
            2 | solve ../examples/prices.csv -p max-weight=0.01
            2 | solve --problem toy --set PRINT=1.5
            0 | compare --problem toy --method alm,interior-point --time-limit 1000.5 --report OUT.html
            0 | analyze --problem staircase --method admm --set penalty=1 --report OUT.html
            0 | convert ../examples/workshop.lp --output OUT.QPS
            0 | explain rac-admm --set penalty=1000.5
            0 | plugins
            0 | plugins interior-point --json
            0 | reproduce toy
            0 | solve --help
            """)
    void everyCommandWritesTheSameInAnyLocale(int status, String command) throws IOException {
        String plain = output(Locale.US, status, command);
        assertThat(output(Locale.GERMANY, status, command)).isEqualTo(plain);
        assertThat(output(Locale.forLanguageTag("tr-TR"), status, command)).isEqualTo(plain);
    }

    private String output(Locale locale, int status, String command) throws IOException {
        String[] args = command.split(" ");
        for (int k = 0; k < args.length; k++) {
            args[k] = args[k].replace("OUT", folder.resolve("out").toString());
        }
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        Run run;
        try {
            run = Cli.seidel(args);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        StringBuilder all = new StringBuilder(run.out() + run.err());
        for (String name : folder.toFile().list()) {
            all.append(Files.readString(folder.resolve(name)));
            Files.delete(folder.resolve(name));
        }
        // Times, and so widths, differ from run to run. With a decimal comma, a number leaves two marks and not one.
        boolean timed = command.startsWith("solve") || command.startsWith("compare");
        return timed ? NUMBER.matcher(all).replaceAll("#").replaceAll(" +", " ") : all.toString();
    }
}

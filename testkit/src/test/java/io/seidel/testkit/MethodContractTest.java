package io.seidel.testkit;

import org.junit.jupiter.api.Test;

class MethodContractTest {
    @Test
    void passesASoundMethod() {
        Trial.passes(Contract.class, "sound");
    }

    @Test
    void findsFaultsInTheFile() {
        Trial.fails(Contract.class, "absent", "isListedWithASummary", "unknown method 'absent'");
        Trial.fails(Contract.class, "nameless", "isListedWithASummary", "needs a 'summary'");
        Trial.fails(Contract.class, "misspelt", "endsInGoodOrder", "misspelt.yaml", "'penalti'");
    }

    @Test
    void findsAMethodThatGivesUp() {
        Trial.fails(Contract.class, "hasty", "solvesWhatItAccepts", "ended as iteration-limit");
    }

    static class Contract extends MethodContract {
        @Override
        protected String method() {
            return Trial.subject(String.class);
        }
    }
}

package com.example.embedding;

import io.seidel.Seidel;
import io.seidel.named.Constraint;
import io.seidel.named.Expression;
import io.seidel.named.Model;
import io.seidel.named.Variable;
import io.seidel.solve.Solution;

/** A production plan with named variables. The prices are made up, and fall as more is sold. */
final class Workshop {
    private Workshop() {}

    static void run(Seidel seidel) {
        Model model = new Model();
        Variable tables = model.variable("tables", 0, 100);
        Variable chairs = model.variable("chairs", 0, 100);
        Constraint wood = model.atMost("wood", tables.times(2).plus(chairs), 20);
        Expression sales = tables.times(30).plus(chairs.times(20));
        model.maximise(sales.minus(tables.squared()).minus(chairs.squared()));

        Solution plan = seidel.solve(model.build());
        Report.line("tables, chairs", tables.value(plan), chairs.value(plan));
        Report.line("worth of more wood", wood.shadowPrice(plan));
    }
}

package io.seidel.spark.consensus;

import io.seidel.linalg.Kernels;
import io.seidel.solve.Status;
import java.util.Optional;

/**
 * Consensus ADMM in its Douglas-Rachford form, where part i keeps one vector sᵢ = v + λᵢ/ρ:
 *
 * <pre>
 * v  ← argmin f₀(v) + (ρ/2) Σᵢ‖v − sᵢ‖²         on the driver
 * xᵢ ← argmin fᵢ(x) + (ρ/2) ‖x − (2v − sᵢ)‖²     on the executors
 * sᵢ ← sᵢ + α(xᵢ − v), mixed with its last values
 * </pre>
 *
 * In this form one pass both solves the parts and measures the whole problem at v.
 */
final class ConsensusLoop {
    private final Common common;
    private final Parts parts;
    private final Referee referee;
    private final Penalty penalty;
    private final Anderson anderson;
    /** Σᵢ sᵢ. */
    private double[] sum;

    private Common.Update shared;

    ConsensusLoop(Common common, Parts parts, Referee referee, Penalty penalty, Kernels kernels) {
        this.common = common;
        this.parts = parts;
        this.referee = referee;
        this.penalty = penalty;
        anderson = new Anderson(kernels);
        sum = new double[common.variables()];
        shared = common.update(sum, penalty.value());
    }

    ConsensusSolution run() {
        Order order = new Order(shared.v(), penalty.value(), Mix.NOTHING, 1);
        for (int round = 1; ; round++) {
            Report report = parts.step(order);
            Standing standing = standing(round, report);
            referee.hear(standing);
            if (referee.verdict(standing).isPresent()) {
                Standing saved = standing(round, parts.settle());
                Optional<Status> status = referee.verdict(saved);
                if (status.isPresent()) {
                    return referee.conclude(status.get(), saved, parts.release());
                }
            }
            order = nextOrder(round, report);
        }
    }

    private Order nextOrder(int round, Report report) {
        anderson.add(report);
        double before = penalty.value();
        boolean restart = anderson.hasOvershot() || penalty.isDue(round) && adaptPenalty(round, report);
        Mix mix = restart ? anderson.restart() : anderson.extrapolate();
        sum = anderson.preview(mix);
        anderson.adopt(mix);
        shared = common.update(sum, before);
        double rescaling = before / penalty.value();
        sum = common.rescale(sum, shared.v(), rescaling);
        return new Order(shared.v(), penalty.value(), mix, rescaling);
    }

    private boolean adaptPenalty(int round, Report report) {
        double[] plainStep = common.update(report.proposals(), penalty.value()).v();
        return penalty.adapt(round, report, sum, shared.v(), plainStep);
    }

    private Standing standing(int round, Report report) {
        return new Standing(
                round,
                shared.point(),
                common.measure(shared.point(), report),
                report.innerIterations(),
                Trouble.worse(shared.trouble(), report.trouble()));
    }
}

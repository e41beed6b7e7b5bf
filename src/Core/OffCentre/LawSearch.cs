namespace Untruncate.Core;

/// <summary>
/// Newton's method for the law with the observed moments. The law inside the ball is an exponential family in (Θ, h),
/// so the solution is the one minimum of a strictly convex function. A normal law fits exactly when Θ &gt; 0 there. The
/// method is ours.
/// </summary>
internal sealed class LawSearch
{
    private const int MostSteps = 300;
    private const int MostHalvings = 50;

    // Below this Newton decrement a step is accurate enough to tell the sign of θ at the solution.
    private const double Near = 1e-4;

    // From here the steps are taken whole and use the fine rule. They end when they reach rounding or stop gaining.
    private const double Close = 1e-5;
    private const double Rounding = 4 * Elementary.UnitRoundoff;

    // A weight above 0 is a barrier at Θ = 0. Steps that run into it follow the path of larger weights instead, which
    // fall by this factor (Boyd and Vandenberghe, Convex Optimization, section 11.3).
    private const double PathFactor = 8;

    private readonly UnitBallFrame frame;
    private readonly double goal;
    private double settledWeight = 1;
    private QuadratureRule rule = QuadratureRule.General;
    private TrialLaw law;
    private Blend blend;

    private LawSearch(UnitBallFrame frame, double weight)
    {
        (this.frame, goal, law) = (frame, weight, TrialLaw.Untruncated(frame));
        blend = law.Evaluate(weight, rule);
    }

    public static ReconstructedLaw Run(UnitBallFrame frame, double weight)
    {
        var (room, slack) = (1 - frame.SquaredDistanceOfMean, 1 - frame.MeanSquaredDistance);
        if (!((weight == 0 ? slack : room) > 0))
        {
            throw NoNormalLawException.Beyond(frame.MeanSquaredDistance);
        }

        // By Jensen's inequality, a log-concave law has at least (1 − ε)ᵛ of its mass in the ball shrunk by 1 − ε
        // towards its mean. As 1 − |x|² is concave, that keeps the slack above room/(v + 1), and spares a search far
        // from Θ > 0.
        if (weight == 0 && slack < room / (frame.Mean.Length + 1) && frame.Mean.Length > 0)
        {
            throw NoNormalLawException.Flat();
        }

        frame.Validate();
        var search = new LawSearch(frame, weight);
        var (lastStep, count) = search.Iterate();
        return new(frame, search.law, search.blend, lastStep, count);
    }

    /// <summary>Returns the step that was left untaken, and how many were taken.</summary>
    private (double[] Step, int Count) Iterate()
    {
        var previous = double.PositiveInfinity;
        for (var count = 0; count < MostSteps; count++)
        {
            var shortfall = blend.Shortfall(law.Observed);
            var length = blend.Length(shortfall);
            var step = blend.Solve(shortfall, Math.Clamp(Math.Max(length / 10, Rounding / length), 1e-7, 0.01));
            var decrement = Math.Sqrt(Rows.Dot(step, shortfall));
            if (goal == 0 && decrement < Near)
            {
                NoNormalLawException.ThrowIfFlat(law, step, margin: -4);
            }

            if (rule == QuadratureRule.Fine && (length <= Rounding * law.Size || decrement > previous / 4))
            {
                return (step, count);
            }

            if (blend.Weight > goal && decrement * decrement < blend.Weight / 4)
            {
                settledWeight = blend.Weight;
                blend = law.Evaluate(goal, rule);
                continue;
            }

            // The barrier's own scale for the decrement is √w, but rounding would keep it above too small a goal.
            var scale = goal > 0 ? Math.Sqrt(Math.Max(goal, Rounding)) : 1;
            var isClose = blend.Weight == goal && decrement < Close * scale;
            if (isClose || rule == QuadratureRule.Fine)
            {
                (rule, previous) = (QuadratureRule.Fine, decrement);
            }

            Advance(step, decrement);
        }

        throw Failed();
    }

    /// <summary>
    /// Takes as much of the step as lowers the objective enough, by Armijo's rule (Pacific J. Math. 16, 1966).
    /// </summary>
    private void Advance(double[] step, double decrement)
    {
        var (weight, before) = (blend.Weight, law.Objective(blend));
        var noise = 1e-13 * (law.Size + Math.Abs(before));
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var length = Math.ScaleB(1, -halvings);
            var trial = law.Moved(step, length);
            if (weight == 0 || trial.IsNormal)
            {
                var there = trial.Evaluate(weight, rule);
                var gain = before - trial.Objective(there);
                if (gain > (length * decrement * decrement / 10) - noise || rule == QuadratureRule.Fine)
                {
                    (law, blend) = (trial, there);
                    return;
                }
            }
            else if (weight < settledWeight / PathFactor)
            {
                blend = law.Evaluate(settledWeight / PathFactor, rule);
                return;
            }
        }

        throw Failed();
    }

    private ArithmeticException Failed() => frame.MeanSquaredDistance < 1
        ? new ConvergenceException(
            "The search for a normal law did not converge: the points lie too close to the boundary of the region.")
        : NoNormalLawException.Beyond(frame.MeanSquaredDistance);
}

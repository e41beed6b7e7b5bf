using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Regression.Core;

/// <summary>
/// Checks the errors that <see cref="QuadratureRule"/> states for its fitted constants. Each spectrum is moved through
/// the regions of the rules, and bisection puts it on both sides of each edge, where the errors are largest.
/// </summary>
public class QuadratureRuleTests
{
    [Fact]
    public void EachRuleForTheBallHasItsStatedError()
    {
        // The larger shifts make some θ negative, as it is outside (1.3).
        HashSet<(QuadratureRule, bool)> met = [];
        int[] shifts = [0, 5, 500];
        foreach (var (shape, shift) in Shapes(120, longest: 2000).SelectMany(_ => shifts, ValueTuple.Create))
        {
            Tie[] Theta(double size) => [.. shape.Select(tie => tie with { Value = (size * tie.Value) - shift })];
            QuadratureRule Choice(double size) => QuadratureRule.For(Saddle.Find(Expand(Theta(size)), guess: 1));
            foreach (var theta in StepsAndEdges(0.01, 2000 / shape.Max(tie => tie.Value), Choice).Select(Theta))
            {
                var (saddle, exact) = (Saddle.Find(Expand(theta), guess: 1), MeanSquares(theta));
                var (full, rough) = (QuadratureRule.For(saddle), QuadratureRule.For(saddle, rough: true));
                var isFitted = saddle.Width <= saddle.Clearance;
                Close.Relative(exact, MeanSquares(theta, saddle, full), isFitted ? 3e-15 : 2e-10);
                Close.Relative(exact, MeanSquares(theta, saddle, QuadratureRule.General), isFitted ? 3e-15 : 2e-10);
                Close.Relative(exact, MeanSquares(theta, saddle, rough), isFitted ? 4e-9 : 1e-5);
                Close.Relative(exact, MeanSquares(theta, saddle, QuadratureRule.Fine), 3e-15);
                met.UnionWith([(full, isFitted), (rough, isFitted)]);
            }
        }

        // Four rules up to β = 1, and two of them beyond.
        Assert.Equal(6, met.Count);
    }

    [Fact]
    public void EachRuleForTheTailHasItsStatedError()
    {
        HashSet<QuadratureRule> met = [];
        foreach (var shape in Shapes(4, longest: 30))
        {
            var lambda = Array.ConvertAll(Expand(shape), theta => 1 / theta);
            var (mean, deviation) = (lambda.Sum(), Math.Sqrt(2 * lambda.Sum(value => value * value)));
            double Rho(double deviations) => mean + (deviations * deviation);

            // Only a long spectrum is given the nearer rule. Zeros make it long, and leave the integrand as it is.
            double[] padded = [.. lambda, .. new double[100_000]];
            QuadratureRule? Choice(double deviations) => UpperTail.Rule(Rho(deviations), padded);
            foreach (var deviations in StepsAndEdges(0.2, 6, Choice))
            {
                if (Choice(deviations) is { } rule)
                {
                    var rho = Rho(deviations);
                    var exact = Enclose.LogTail(Exactly.FromDouble(rho), [.. lambda.Select(Exactly.FromDouble)], 60);
                    var logTail = UpperTail.Evaluate(rho, lambda, rule, new double[lambda.Length], wantsMu: false);
                    Close.Absolute(Doubles.Nearest(exact), logTail, rule == QuadratureRule.Tail ? 3e-14 : 2e-13);
                    met.Add(rule);
                }
            }
        }

        Assert.Equal(2, met.Count);
    }

    /// <summary>θ up to a factor: from the most skewed integrands to nearly Gaussian ones, then mixtures.</summary>
    private static IEnumerable<Tie[]> Shapes(int mixtures, int longest)
    {
        var random = new Random(1256);
        double UpTo(double most) => Math.Pow(most, random.NextDouble());
        Tie Widest(double most) => new(1, (int)UpTo(most));
        Tie Narrower() => new(UpTo(longest / 6.0), (int)UpTo(longest));
        Tie[] Mixture(int i) => i % 2 == 0 ? [Widest(4), Narrower()] : [Widest(longest / 10.0), Narrower(), Narrower()];

        // The ball's rule changes near 14 and 76 equal θ.
        Tie[][] equal = [[new(1, 1)], [new(1, 2)], [new(1, 14)], [new(1, 76)], [new(1, 400)]];
        return equal.Concat(Enumerable.Range(0, mixtures).Select(Mixture));
    }

    /// <summary>Geometric steps over a range, and the two points that flank a change of rule within a step.</summary>
    private static IEnumerable<double> StepsAndEdges(double from, double to, Func<double, QuadratureRule?> choice)
    {
        double[] steps = [.. Enumerable.Range(0, 7).Select(i => from * Math.Pow(to / from, i / 6.0))];
        return steps.Concat(steps.Zip(steps[1..]).Where(step => choice(step.First) != choice(step.Second))
            .SelectMany(step => Edge(step.First, step.Second)));

        double[] Edge(double low, double high)
        {
            var below = choice(low);
            for (var i = 0; i < 16; i++)
            {
                var middle = Math.Sqrt(low * high);
                (low, high) = choice(middle) == below ? (middle, high) : (low, middle);
            }

            return [low, high];
        }
    }

    private static double[] Expand(Tie[] ties) => [.. ties.SelectMany(tie => Enumerable.Repeat(tie.Value, tie.Count))];

    /// <summary>E[xₖ²] = qₖ⟨tₖ⟩/2 in the ball of radius 1, by a rule.</summary>
    private static double[] MeanSquares(Tie[] theta, Saddle saddle, QuadratureRule rule)
    {
        var contour = new Contour(Expand(theta), saddle, rule, new ContourNodes[rule.Length]);
        var squares = new double[theta.Length];
        for (var k = 0; k < theta.Length; k++)
        {
            var q = saddle.Reach(theta[k].Value);
            squares[k] = q * contour.Mean(q) / 2;
        }

        return squares;
    }

    /// <summary>
    /// The same with no quadrature, to 24 digits, and unlike the twin also for θ &lt; 0. With T = max(θ, 0), let hₘ be
    /// the coefficients of H = (1 − Tz)⁻¹∏(1 − (T − θⱼ)z)^(−1/2), and gₖₘ those of H/(1 − (T − θₖ)z). Then
    /// 2E[xₖ²] = Σ gₖₘ/(v/2 + 1)ₘ₊₁ over Σ hₘ/(v/2 + 1)ₘ, where no term is negative.
    /// </summary>
    private static double[] MeanSquares(Tie[] theta)
    {
        var (top, half) = (Math.Max(theta.Max(tie => tie.Value), 0), theta.Sum(tie => tie.Count) / 2.0);
        DoubleDouble term = 1, mass = 0, ofPole = 0;
        var (ofAxis, sums) = (new DoubleDouble[theta.Length], new DoubleDouble[theta.Length]);

        // The terms rise to one peak, and then fall like those of an exponential series.
        for (var m = 1; term.Value > 1e-26 * mass.Value; m++)
        {
            // Everything is divided by a common factor, which keeps the mass in range.
            mass += term;
            var unit = Math.ScaleB(1, -Math.ILogB(mass.Value));
            var factor = (DoubleDouble)unit / (half + m);
            var next = ofPole = (ofPole + term) * factor * top;
            for (var k = 0; k < theta.Length; k++)
            {
                var g = (ofAxis[k] + term) * factor;
                sums[k] = (sums[k] * unit) + g;
                ofAxis[k] = g * ((DoubleDouble)top - theta[k].Value);
                next += ofAxis[k] * (theta[k].Count / 2.0);
            }

            (term, mass) = (next / m, mass * unit);
        }

        return Array.ConvertAll(sums, sum => (sum / mass).Value / 2);
    }

    /// <summary>Directions that share one value.</summary>
    private readonly record struct Tie(double Value, int Count);
}

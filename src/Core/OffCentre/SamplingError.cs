namespace Untruncate.Core;

/// <summary>
/// The delta method for a reconstructed law. The moments of M points have the covariance H_ball/M, and a change of
/// them moves the parameters by H⁻¹ times as much, where H is the Hessian of the <see cref="Blend"/>. So a quantity
/// with the gradient g has the variance xᵀH_ball·x/M, with x = H⁻¹g. For w = 0 that is the inverse Fisher information.
/// </summary>
internal sealed class SamplingError
{
    // Far below the error of the large-sample approximation.
    private const double Tolerance = 1e-3;

    private readonly Blend blend;
    private readonly long count;
    private readonly double[] shift;

    public SamplingError(TrialLaw law, double weight, long count)
    {
        var sparse = law.Evaluate(weight, rule: null, Tolerance / 10);
        var general = law.Evaluate(weight, QuadratureRule.General, Tolerance / 10);
        blend = sparse.Ball.Gap(general.Ball) < Tolerance * Tolerance ? sparse : general;
        (this.count, shift, Lambda) = (count, law.Shift, law.Lambda);
    }

    /// <summary>The variances along the axes of the law.</summary>
    public double[] Lambda { get; }

    /// <summary>The influence on aᵀ·mean.</summary>
    public Influence OfMean(double[] a)
    {
        var gradient = Gradient((1, Jagged.Times(Lambda, a), shift));
        Jagged.Times(Lambda, a).CopyTo(gradient.AsSpan(^a.Length));
        return Solve(gradient);
    }

    /// <summary>The influence on the sum of scale·aᵀΣa over the terms.</summary>
    public Influence OfVariances(params (double Scale, double[] Along)[] terms) => Solve(Gradient(
        [.. terms.Select(term => (term.Scale, Jagged.Times(Lambda, term.Along), Jagged.Times(Lambda, term.Along)))]));

    /// <summary>The sum of scale·(xyᵀ + yxᵀ).</summary>
    private double[] Gradient(params (double Scale, double[] X, double[] Y)[] terms)
    {
        var size = Lambda.Length;
        var gradient = new double[size * (size + 1)];
        foreach (var (scale, x, y) in terms)
        {
            Jagged.AddMirrored(scale, x, y, gradient);
        }

        return gradient;
    }

    private Influence Solve(double[] gradient)
    {
        var x = blend.Solve(gradient, Tolerance);
        var spread = new double[x.Length];
        blend.BallCovariance.Add(1.0 / count, x, spread);
        return new(x, spread);
    }

    /// <summary>
    /// The quadratic whose sample mean a quantity follows, and its covariance with the sample's moments.
    /// </summary>
    public sealed record Influence(double[] Quadratic, double[] Spread)
    {
        public double Error => Math.Sqrt(Covariance(this));

        public double Covariance(Influence other) => Rows.Dot(Quadratic, other.Spread);
    }
}

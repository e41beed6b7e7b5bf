namespace Untruncate.Core;

/// <summary>
/// The building blocks of sections 2 to 4 where all v eigenvalues equal λ̃. F_v is the χ² distribution function at
/// x = ρ/λ̃. Indices count from 0. Ratios, 𝒥, 𝒥⁻¹ and Ξ keep their relative accuracy at any v and x.
/// </summary>
public sealed class TallisPoint
{
    private readonly double lambda;
    private readonly double theta;

    // θ unrounded. Ξ falls like exp(−θ), and would otherwise lose θ roundings.
    private readonly DoubleDouble fineTheta;
    private readonly TallisMoments<DoubleDouble> moments;

    /// <summary>The point with this squared radius, dimension v and common eigenvalue λ̃.</summary>
    /// <exception cref="InvalidInputException">
    /// An argument, or ρ/λ̃, is not positive, not finite or past a limit.
    /// </exception>
    public TallisPoint(double rho, int dimension, double lambda)
    {
        Require.Positive(rho, "rho (the squared radius)");
        Require.Positive(lambda, "lambda");
        Require.InRange(dimension, 1, Limits.Spectrum, "The dimension");
        this.lambda = lambda;
        theta = Contour.Theta(rho, lambda);
        Require.Positive(theta, "rho/lambda");
        Dimension = dimension;
        fineTheta = theta < Contour.LargestTheta ? (DoubleDouble)rho / lambda / 2 : theta;
        moments = new(dimension, fineTheta);
    }

    /// <summary>v, the number of equal eigenvalues and the degrees of freedom of F_v.</summary>
    public int Dimension { get; }

    /// <summary>log F_v, which is log α, to 1e-13·max(1, its size).</summary>
    public double LogCdf
    {
        get
        {
            // Once P(K = 0) is this small, so is 1 − F_v, and the two logarithms would only cancel.
            var zero = moments.OneMinusB.Value;
            return zero < 1e-20 ? 0 : Math.Min(GammaDensity.Log(Dimension / 2.0, fineTheta) - Math.Log(zero), 0);
        }
    }

    /// <summary>D = (v + 2)F_{v+4}/F_v − v(F_{v+2}/F_v)² of (4.7).</summary>
    public double D => 2 * (moments.B * moments.Slope).Value;

    /// <summary>det 𝒥 of (3.14). It underflows for large v; <see cref="LogDeterminant"/> does not.</summary>
    public double Determinant => Math.Exp(LogDeterminant);

    /// <summary>The natural logarithm of det 𝒥, summed from logarithms so that it stays in range.</summary>
    public double LogDeterminant =>
        (Dimension * moments.B.Log) + ((Dimension - 1) * Series(1).Positive.Log) + moments.Slope.Log;

    /// <summary>
    /// Ξ of (4.20), a combination of χ² ratios. It falls like exp(−x/2), so it underflows to 0 under very weak
    /// truncation.
    /// </summary>
    public double Xi
    {
        get
        {
            // Ξ = b·(F_{v+6}/F_v) times the second difference in j of F_{v+2j}/F_{v+2j+2}. Up to a linear function of j
            // that ratio is E[K]/θ, and also (n + j + 1)P(K = 0)/θ. The smaller of the two cancels less.
            var n = Dimension / 2.0;
            DoubleDouble Curved(int j) => theta > n + 1 ? Series(j).Zero * (n + j) : Series(j).Mean;
            return moments.B.Value * Ratio(3) * ((Curved(1) - (Curved(2) * 2) + Curved(3)).Value / theta);
        }
    }

    /// <summary>F_{v+2j}/F_v, for j from 0 to 1,000, to a relative 1e-15.</summary>
    /// <exception cref="InvalidInputException">j is outside that range.</exception>
    public double Ratio(int j)
    {
        Require.InRange(j, 0, 1000, "The step j of a χ² ratio");
        DoubleDouble ratio = 1;
        for (var i = 0; i < j; i++)
        {
            ratio *= Series(i).Positive;
        }

        return ratio.Value;
    }

    /// <summary>The integral (1.2), α_{i₁…iₙ} = Δ·F_{v+2n} by Proposition 2.1. With no index it is α.</summary>
    /// <exception cref="InvalidInputException">An index is not from 0 to v − 1, or there are over 150.</exception>
    public double Integral(params ReadOnlySpan<int> indices) =>
        Isserlis.Delta(Dimension, indices) * Ratio(indices.Length) * Math.Exp(LogCdf);

    /// <summary>
    /// ∂_{k₁…kₘ} α_{i₁…iₙ}: <see cref="Integral"/> differentiated by each λₖ listed, Proposition 2.4.
    /// </summary>
    /// <param name="directions">k₁ … kₘ.</param>
    /// <param name="indices">i₁ … iₙ.</param>
    /// <exception cref="InvalidInputException">
    /// An index is not from 0 to v − 1, or there are over 150 in all.
    /// </exception>
    public double Derivative(ReadOnlySpan<int> directions, ReadOnlySpan<int> indices)
    {
        if (directions.IsEmpty)
        {
            return Integral(indices);
        }

        // The alternating sum in (2.23) is an mth difference of F: a density times a Laguerre polynomial.
        var delta = Isserlis.Delta(Dimension, [.. directions, .. indices]);
        var n = (Dimension / 2.0) + indices.Length;
        var difference = new LaguerreSequence<DoubleDouble>(n, 1, fineTheta - (n + 1));
        var growth = Math.Max(1, theta / n);
        for (var m = 1; m < directions.Length; m++)
        {
            difference.Advance();
            difference.Scale(1 / growth);
        }

        var logScale = ((directions.Length - 1) * Math.Log(growth)) - (directions.Length * Math.Log(2 * lambda));
        return -delta * difference.Current.Value * Math.Exp(GammaDensity.Log(n, fineTheta) + logScale);
    }

    /// <summary>𝒥ₖⱼ = ∂μₖ/∂λⱼ of (3.13). It has one value on the diagonal and one off it.</summary>
    /// <exception cref="InvalidInputException">An index is not from 0 to v − 1.</exception>
    public double Jacobian(int k, int j) => ((moments.A * Kronecker(k, j)) + (moments.Variance * 0.5)).Value;

    /// <summary>(𝒥⁻¹)ₖⱼ = ∂λₖ/∂μⱼ of (3.15), from its closed form.</summary>
    /// <exception cref="InvalidInputException">An index is not from 0 to v − 1.</exception>
    public double InverseJacobian(int k, int j) =>
        ((Kronecker(k, j) - (moments.Variance / (moments.B * moments.Slope * 2))) / moments.A).Value;

    private KummerSeries<DoubleDouble> Series(int j) =>
        KummerSeries<DoubleDouble>.Sum((Dimension / 2.0) + j, fineTheta);

    private double Kronecker(int k, int j)
    {
        Require.InRange(k, 0, Dimension - 1, "An index");
        Require.InRange(j, 0, Dimension - 1, "An index");
        return k == j ? 1 : 0;
    }
}

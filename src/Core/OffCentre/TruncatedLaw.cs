namespace Untruncate.Core;

/// <summary>What is left of a normal law inside an <see cref="Ellipsoid"/>. The arrays belong to the caller.</summary>
public sealed class TruncatedLaw
{
    /// <summary>The two rules must agree this well. The answer is that of the fine one.</summary>
    internal const double LargestGap = 1e-10;

    internal TruncatedLaw(UnitBallFrame frame)
    {
        if (frame.IsCentred)
        {
            var centred = TruncationMap.Truncate(frame.SquaredRadius, frame.Spectrum);
            (Mean, Covariance, LogAlpha) = ([.. frame.GivenMean], frame.Compose(centred.Mu), centred.LogAlpha);
            return;
        }

        frame.Validate();
        var theta = Array.ConvertAll(frame.Variances, value => 0.5 / value);
        var law = NormalMixture.InBall(theta, new double[theta.Length], frame.Mean, QuadratureRule.Fine);
        var check = NormalMixture.InBall(theta, new double[theta.Length], frame.Mean, QuadratureRule.General);

        // Both rules share the rounding of the radius, so their gap does not show it.
        if (!(law.Gap(check) + (Elementary.UnitRoundoff * law.Sensitivity) < LargestGap))
        {
            throw new ConvergenceException(
                "The moments cannot be computed reliably: what is left of the law is too thin a layer at the boundary. "
                + "Its mean is too far outside the region, or its variance across the boundary is too small.");
        }

        // The shorter way, in standard deviations, carries the smaller rounding error.
        double Length(double[] way) =>
            Elementary.Largest(Jagged.Of(way.Length, k => way[k] * way[k] / law.Covariance[k][k]));
        Mean = Length(law.Position) < Length(law.Mean) ? frame.FromCentre(law.Position) : frame.FromMean(law.Mean);
        Covariance = Jagged.SymmetricProducts(Jagged.Products(frame.Basis, law.Covariance), frame.Basis);
        LogAlpha = law.LogAlpha;
    }

    /// <summary>The mean of the points inside the region, in the given coordinates and not from the centre.</summary>
    public double[] Mean { get; }

    /// <summary>The covariance about that mean. Off the centre it does not have the axes of Σ.</summary>
    public double[,] Covariance { get; }

    /// <summary>
    /// The probability α of the region. It is 0 where it underflows; <see cref="LogAlpha"/> never does.
    /// </summary>
    public double Alpha => Math.Exp(LogAlpha);

    /// <summary>The natural logarithm of α, which keeps its digits however unlikely the region is.</summary>
    public double LogAlpha { get; }
}

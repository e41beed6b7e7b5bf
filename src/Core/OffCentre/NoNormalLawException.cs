namespace Untruncate.Core;

/// <summary>No normal law has the given mean and covariance inside the region.</summary>
public sealed class NoNormalLawException : ArithmeticException
{
    private NoNormalLawException(string message, bool insideRegion)
        : base(message) => InsideRegion = insideRegion;

    /// <summary>
    /// Whether points inside the region can have these moments at all. If so, sampling error may be the cause, and a
    /// regularised estimate is worth having. If not, the region is wrong.
    /// </summary>
    public bool InsideRegion { get; }

    internal static NoNormalLawException Beyond(double meanSquaredDistance) => new(
        "No law inside the region has this mean and covariance: they put the mean squared distance from the centre "
        + $"at {meanSquaredDistance:g6} times rho. Check the centre, the shape and rho.",
        insideRegion: false);

    internal static NoNormalLawException Flat() => new(
        "No normal law has this mean and covariance inside the region: in some direction the points are spread "
        + "at least as widely as an infinite variance would leave them.",
        insideRegion: true);

    /// <summary>Throws if some θ is no more than this multiple of what the step would change it by.</summary>
    internal static void ThrowIfFlat(TrialLaw law, double[] step, double margin)
    {
        if (Enumerable.Range(0, law.Size).Any(k => law.Theta[k] <= margin * Math.Abs(step[(k * law.Size) + k])))
        {
            throw Flat();
        }
    }
}

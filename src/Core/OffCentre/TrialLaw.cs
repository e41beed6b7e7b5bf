namespace Untruncate.Core;

/// <summary>
/// An iterate of the search: the density exp(−yᵀΘy + h·y) of y = x − the observed mean, held in the principal axes of
/// Θ. Measured from that mean, a narrow axis far from the centre cancels nothing.
/// </summary>
internal sealed class TrialLaw
{
    private readonly UnitBallFrame frame;
    private readonly double[] h;

    private TrialLaw(UnitBallFrame frame, double[][] axes, double[] theta, double[] h)
    {
        (this.frame, Axes, Theta, this.h) = (frame, axes, theta, h);
        Origin = Jagged.Apply(axes, frame.Mean);
        Observed = new double[theta.Length * (theta.Length + 1)];
        Buffer.BlockCopy(Jagged.Compose(axes, frame.Variances), 0, Observed, 0, sizeof(double) * Size * Size);
    }

    public int Size => Theta.Length;

    /// <summary>The axes of Θ in the frame, one to a row.</summary>
    public double[][] Axes { get; }

    /// <summary>The eigenvalues of Θ. A law on the ball exists even if some are negative, but no normal law.</summary>
    public double[] Theta { get; }

    /// <summary>The observed mean, on these axes.</summary>
    public double[] Origin { get; }

    /// <summary>The observed (E[yyᵀ], E[y]), on these axes.</summary>
    public double[] Observed { get; }

    public bool IsNormal => Array.TrueForAll(Theta, value => value > 0);

    /// <summary>The variances of the normal law.</summary>
    public double[] Lambda => Array.ConvertAll(Theta, value => 0.5 / value);

    /// <summary>The mean of the normal law, less the observed one.</summary>
    public double[] Shift => Jagged.Times(Lambda, h);

    /// <summary>The law that has the observed moments without truncation.</summary>
    public static TrialLaw Untruncated(UnitBallFrame frame)
    {
        var size = frame.Mean.Length;
        var identity = Jagged.Of(size, k => Jagged.Of(size, l => k == l ? 1.0 : 0));
        return new(frame, identity, Array.ConvertAll(frame.Variances, value => 0.5 / value), new double[size]);
    }

    /// <summary>The default accuracy of the Hessian is enough for the variance of |x|² in a thin shell.</summary>
    public Blend Evaluate(double weight, QuadratureRule? rule, double neglect = 1e-9)
    {
        var uncut = weight > 0 ? NormalMixture.Uncut(Theta, h) : null;
        return new(NormalMixture.InBall(Theta, h, Origin, rule), uncut, weight, neglect);
    }

    /// <summary>The convex function that the solution minimises: for w = 0, minus the log-likelihood.</summary>
    public double Objective(Blend blend) =>
        blend.Value + Enumerable.Range(0, Size).Sum(k => Theta[k] * Observed[(k * Size) + k]);

    /// <summary>The law whose log-density is greater by length·(yᵀAy + h·y).</summary>
    public TrialLaw Moved(double[] step, double length)
    {
        var matrix = Jagged.Of(
            Size, k => Jagged.Of(Size, l => (k == l ? Theta[k] : 0) - (length * step[(k * Size) + l])));

        // The last column carries h through the rotations.
        var carried = Jagged.Of<double[]>(Size, k => [.. Axes[k], h[k] + (length * step[(Size * Size) + k])]);
        var theta = JacobiRotations.Diagonalise(matrix, carried);
        var axes = Array.ConvertAll(carried, row => row[..^1]);
        return new(frame, axes, theta, Array.ConvertAll(carried, row => row[^1]));
    }

    /// <summary>
    /// How far a step moves the mean and Σ, to first order and in standard deviations of the normal law.
    /// </summary>
    public double Effect(double[] step)
    {
        var (spread, shift) = (Array.ConvertAll(Lambda, Math.Sqrt), Shift);
        var effect = 0.0;
        for (var k = 0; k < Size; k++)
        {
            var row = step[(k * Size)..((k + 1) * Size)];
            var ofMean = Math.Abs(step[(Size * Size) + k] + (2 * Rows.Dot(row, shift)));
            effect = Math.Max(effect, spread[k] * Math.Max(ofMean, 2 * Elementary.Largest(Jagged.Times(row, spread))));
        }

        return effect;
    }
}

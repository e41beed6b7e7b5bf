namespace Untruncate.Core;

/// <summary>
/// The function (1 − w)·A_ball + w·A_normal of a law's natural parameters, where each A is a log-normaliser. Its
/// gradient is the same blend of moments, and its Hessian that of their covariances.
/// </summary>
/// <param name="Ball">The law inside the ball.</param>
/// <param name="Normal">The whole law, or null where w = 0.</param>
/// <param name="Weight">w.</param>
/// <param name="Neglect">The accuracy of the Hessian, as for <see cref="MomentCovariance"/>.</param>
internal sealed record Blend(NormalMixture Ball, NormalMixture? Normal, double Weight, double Neglect)
{
    private readonly Lazy<MomentCovariance> ofBall = new(() => new(Ball, Neglect));
    private readonly Lazy<MomentCovariance?> ofNormal = new(() => Normal is null ? null : new(Normal, Neglect));

    private readonly double[] compliance = Jagged.Of(
        Ball.Stiffness.Length, i => 1 / (((1 - Weight) * Ball.Stiffness[i]) + (Weight * Normal?.Stiffness[i] ?? 0)));

    /// <summary>The Hessian of A_ball.</summary>
    public MomentCovariance BallCovariance => ofBall.Value;

    public double Value => ((1 - Weight) * Ball.LogNormaliser) + (Weight * Normal?.LogNormaliser ?? 0);

    /// <summary>The moments that are wanted, less the gradient.</summary>
    public double[] Shortfall(double[] wanted)
    {
        double[] shortfall = [.. wanted];
        Ball.AddMoments(Weight - 1, shortfall);
        Normal?.AddMoments(-Weight, shortfall);
        return shortfall;
    }

    /// <summary>The length of a change of the moments, in standard deviations.</summary>
    public double Length(double[] change) => Math.Sqrt(Rows.Dot(change, Jagged.Times(compliance, change)));

    /// <summary>
    /// The change of the parameters that gives this change of the moments, to a relative tolerance. It is found by
    /// conjugate gradients (Hestenes and Stiefel, J. Res. Natl. Bur. Stand. 49, 1952), preconditioned by the Hessian's
    /// diagonal part.
    /// </summary>
    public double[] Solve(double[] change, double tolerance)
    {
        var (solution, product) = (new double[change.Length], new double[change.Length]);
        var (direction, scaled) = (new double[change.Length], new double[change.Length]);
        double[] residual = [.. change];
        double goal = 0, previous = 1;

        // Without rounding, one step for each unknown would do. At the cap the solution is still a descent direction.
        for (var step = 0; step < 20 + change.Length; step++)
        {
            Array.Clear(scaled);
            Jagged.AddProducts(1, compliance, residual, scaled);
            var size = Rows.Dot(residual, scaled);
            goal = step == 0 ? tolerance * tolerance * size : goal;
            if (!(size > goal))
            {
                break;
            }

            Rows.AddScaled(size / previous, direction, scaled);
            (direction, scaled) = (scaled, direction);
            Array.Clear(product);
            BallCovariance.Add(1 - Weight, direction, product);
            ofNormal.Value?.Add(Weight, direction, product);
            var length = size / Rows.Dot(direction, product);
            if (!(length > 0))
            {
                break;
            }

            Rows.AddScaled(length, direction, solution);
            Rows.AddScaled(-length, product, residual);
            previous = size;
        }

        return solution;
    }
}

namespace Untruncate.Core;

/// <summary>
/// The equations (1.1) in the ball of radius 1: find θ with E[xₖ²] = mₖ = μₖ/ρ. The truncated normal is an exponential
/// family in θ, so the solution minimises a strictly convex function whose Hessian is cov(xₖ², xₗ²).
/// </summary>
internal ref struct MomentEquations
{
    /// <summary>The doubles of workspace for each direction.</summary>
    public const int WorkspacePerEigenvalue = Hessian.RowLength + 1;

    private readonly double rho;
    private readonly Span<double> storage;

    public MomentEquations(double rho, ReadOnlySpan<double> mu, Span<double> theta, Span<double> workspace)
    {
        this.rho = rho;
        Mu = mu;
        Theta = theta[..mu.Length];
        Scratch = workspace[..mu.Length];
        storage = workspace[mu.Length..];
        Room = rho - DoubleDouble.Sum(mu);
        Saddle = new(rho / Room.Value, Width: 0, SmallestTheta: 0);
    }

    public ReadOnlySpan<double> Mu { get; }

    /// <summary>The iterate.</summary>
    public Span<double> Theta { get; }

    /// <summary>One number for each direction, for whoever needs it.</summary>
    public Span<double> Scratch { get; }

    /// <summary>ρ − Σμ.</summary>
    public DoubleDouble Room { get; }

    /// <summary>The saddle of the last evaluation. Before the first, 1/(1 − Σm), which is close to that of the solution.</summary>
    public Saddle Saddle { get; private set; }

    public Hessian Hessian { get; private set; }

    /// <summary>1/(2mₖ), the θₖ that ignores the truncation.</summary>
    public readonly double FreeTheta(int k) => Contour.Theta(rho, Mu[k]);

    /// <summary>The ⟨tₖ⟩ that would solve equation k.</summary>
    public readonly double Target(int k) => (Saddle.Point + Theta[k]) / FreeTheta(k);

    public readonly double Slack(int k) => Domain.Slack(Room, Mu[k]) / rho;

    public void MoveSaddle() => Saddle = Saddle.Find(Theta, Saddle.Point);

    /// <summary>Updates the Hessian, and leaves ⟨tₖ⟩ minus its target in <see cref="Scratch"/>.</summary>
    /// <returns>The largest relative error of μ.</returns>
    public double Linearise()
    {
        MoveSaddle();
        var contour = new Contour(Theta, Saddle, stackalloc ContourNodes[Contour.NodeVectors(Saddle)]);
        Hessian = new(Theta, contour, storage, Scratch);
        var (residual, excess) = (0.0, 0.0);
        for (var k = 0; k < Theta.Length; k++)
        {
            var target = Target(k);
            Scratch[k] -= target;
            excess += Scratch[k] * Saddle.Reach(Theta[k]) / 2;
            residual = Math.Max(residual, Math.Abs(Scratch[k] / target));
        }

        // The inverse amplifies an error common to all residuals by about v. When 1 − Σm is the smaller side, its own
        // integral ⟨1/s⟩ gives their sum more accurately than adding them does.
        var room = Room.Value / rho;
        if (room < 0.5)
        {
            var pole = Saddle.Reach(0);
            var deficit = room - (pole * contour.Mean(pole));
            var correction = (deficit - excess) / (1 - room);
            for (var k = 0; k < Theta.Length; k++)
            {
                Scratch[k] += correction * Target(k);
            }

            residual = Math.Max(residual, Math.Abs(deficit / room));
        }

        return residual;
    }

    /// <summary>Σⱼ |∂ log λₖ/∂ log μⱼ| for each k, at the last Hessian.</summary>
    public readonly double[] Condition()
    {
        // By (p₂) the Hessian is an M-matrix. Its inverse has no negative entry, so the sum is one linear solve.
        var condition = new double[Theta.Length];
        for (var k = 0; k < Theta.Length; k++)
        {
            condition[k] = Target(k);
        }

        Hessian.Solve(condition);
        for (var k = 0; k < Theta.Length; k++)
        {
            condition[k] *= RelativeStep(k);
        }

        return condition;
    }

    /// <summary>Overwrites the iterate with λ. Going through μ keeps that right where θ was lowered, and 0 where μ is.</summary>
    public readonly void TurnThetaIntoLambda()
    {
        for (var k = 0; k < Theta.Length; k++)
        {
            Theta[k] = Require.Representable(Math.Abs(Mu[k]) * Math.Max(FreeTheta(k) / Theta[k], 1));
        }
    }

    /// <summary>The change of log θₖ for a unit step in the coordinates of the Hessian.</summary>
    public readonly double RelativeStep(int k) => 2 * (Saddle.Point + Theta[k]) / Theta[k];
}

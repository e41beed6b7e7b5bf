namespace Untruncate.Core;

/// <summary>
/// The equations (1.1) in the ball of radius 1: find θ with E[xₖ²] = mₖ = μₖ/ρ. The truncated normal is an exponential
/// family in θ, so the solution minimises a strictly convex function whose Hessian is cov(xₖ², xₗ²).
/// With a weight w, they are (1 − w)·E[xₖ²] + w/(2θₖ) = mₖ, those of <see cref="Regularization"/>.
/// </summary>
internal ref struct MomentEquations
{
    /// <summary>The doubles of workspace for each direction.</summary>
    public const int WorkspacePerEigenvalue = Hessian.RowLength + 2;

    private readonly double rho;
    private readonly Span<double> storage;

    // 2mₖ, kept within the range in which λ/μ still depends on it.
    private readonly Span<double> twiceM;

    public MomentEquations(
        double rho, ReadOnlySpan<double> mu, Span<double> theta, Span<double> workspace, double weight = 0)
    {
        this.rho = rho;
        Mu = mu;
        Weight = weight;
        Theta = theta[..mu.Length];
        Scratch = workspace[..mu.Length];
        twiceM = workspace.Slice(mu.Length, mu.Length);
        storage = workspace[(2 * mu.Length)..];
        for (var k = 0; k < mu.Length; k++)
        {
            twiceM[k] = double.ClampNative(mu[k] / rho * 2, 1 / Contour.LargestTheta, Contour.LargestTheta);
        }

        Room = rho - DoubleDouble.Sum(mu);
        Saddle = new(weight > 0 ? 1 : rho / Room.Value, Width: 0, SmallestTheta: 0);
    }

    public ReadOnlySpan<double> Mu { get; }

    /// <summary>The share w of the moments that escapes truncation.</summary>
    public double Weight { get; }

    /// <summary>The iterate.</summary>
    public Span<double> Theta { get; }

    /// <summary>One number for each direction, for whoever needs it.</summary>
    public Span<double> Scratch { get; }

    /// <summary>ρ − Σμ.</summary>
    public DoubleDouble Room { get; }

    /// <summary>
    /// The saddle of the last evaluation. Before the first, 1/(1 − Σm), which is close to that of the solution.
    /// </summary>
    public Saddle Saddle { get; private set; }

    public Hessian Hessian { get; private set; }

    /// <summary>The largest relative error of μ at the last evaluation.</summary>
    public double Residual { get; private set; }

    /// <summary>The relative error of 1 − Σm at the last evaluation, or 0 if that is not the smaller side.</summary>
    public double RoomResidual { get; private set; }

    private readonly double Barrier => Weight / (1 - Weight);

    /// <summary>1/(2mₖ), the θₖ that ignores the truncation.</summary>
    public readonly double FreeTheta(int k) => 1 / twiceM[k];

    /// <summary>The ⟨tₖ⟩ that would solve equation k.</summary>
    public readonly double Target(int k) => (Saddle.Point + Theta[k]) * twiceM[k];

    public readonly double Slack(int k) => Domain.Slack(Room, Mu[k]) / rho;

    /// <summary>Leaves the residuals, ⟨tₖ⟩ minus its target, in <see cref="Scratch"/>.</summary>
    public void Evaluate()
    {
        Saddle = Saddle.Find(Theta, Saddle.Point);
        var rule = QuadratureRule.For(Saddle);
        var contour = new Contour(Theta, Saddle, rule, stackalloc ContourNodes[rule.Length]);
        for (var k = 0; k < Theta.Length; k++)
        {
            Scratch[k] = contour.Mean(Saddle.Reach(Theta[k]));
        }

        SubtractTargets(contour);
    }

    /// <summary>The same, and updates the Hessian. A rough one is good to 1e-8, and takes fewer nodes.</summary>
    public void Linearise(bool rough = false)
    {
        Saddle = Saddle.Find(Theta, Saddle.Point);
        var rule = QuadratureRule.For(Saddle, rough);
        var contour = new Contour(Theta, Saddle, rule, stackalloc ContourNodes[rule.Length]);
        Hessian = new(Theta, contour, storage, Scratch, Barrier);
        if (Weight > 0)
        {
            SubtractBlendedTargets();
        }
        else
        {
            SubtractTargets(contour);
        }
    }

    /// <summary>Σⱼ |∂ log λₖ/∂ log μⱼ| for each k, at the last Hessian.</summary>
    public readonly double[] Condition()
    {
        // By (p₂) the Hessian is an M-matrix. Its inverse has no negative entry, so the sum is one linear solve.
        var condition = new double[Theta.Length];
        for (var k = 0; k < Theta.Length; k++)
        {
            condition[k] = Target(k) / (1 - Weight);
        }

        Hessian.Solve(condition);
        for (var k = 0; k < Theta.Length; k++)
        {
            condition[k] *= RelativeStep(k);
        }

        return condition;
    }

    /// <summary>
    /// Overwrites the iterate with λ. Going through μ keeps that right where θ was lowered, and 0 where μ is.
    /// </summary>
    public readonly void TurnThetaIntoLambda()
    {
        for (var k = 0; k < Theta.Length; k++)
        {
            Theta[k] = Require.Representable(Math.Abs(Mu[k]) * Math.Max(1 / (twiceM[k] * Theta[k]), 1));
        }
    }

    /// <summary>The change of log θₖ for a unit step in the coordinates of the Hessian.</summary>
    public readonly double RelativeStep(int k) => 2 * (Saddle.Point + Theta[k]) / Theta[k];

    /// <summary>The relative standard error of θₖ, and so of λₖ, from one point.</summary>
    public readonly double ThetaError(int k) => RelativeStep(k) * Math.Sqrt(Hessian.InverseDiagonal(k) / (1 - Weight));

    /// <summary>A bound on the relative standard error of μₖ from one point.</summary>
    public readonly double MuError(int k)
    {
        var stiffness = Weight > 0 ? Hessian.Stiffness(Barrier, Saddle.Point, Theta[k]) : 0;
        return Math.Sqrt(Math.Max(Hessian.Diagonal(k) - stiffness, 0)) / Target(k);
    }

    private void SubtractBlendedTargets()
    {
        Residual = 0;
        for (var k = 0; k < Theta.Length; k++)
        {
            var excess = ((1 - Weight) * Scratch[k]) + (Weight * RelativeStep(k) / 2) - Target(k);
            Scratch[k] = excess / (1 - Weight);
            Residual = Math.Max(Residual, Math.Abs(excess / Target(k)));
        }
    }

    private void SubtractTargets(scoped Contour contour)
    {
        var (residual, excess) = (0.0, 0.0);
        for (var k = 0; k < Theta.Length; k++)
        {
            var target = Target(k);
            var relative = (Scratch[k] - target) / target;
            Scratch[k] = relative;
            excess += relative * twiceM[k];
            residual = Math.Max(residual, Math.Abs(relative));
        }

        // The inverse amplifies an error common to all residuals by about v. When 1 − Σm is the smaller side, its own
        // integral ⟨1/s⟩ gives their sum more accurately than adding them does.
        var (room, correction) = (Room.Value / rho, 0.0);
        if (room < 0.5)
        {
            var pole = Saddle.Reach(0);
            var deficit = room - (pole * contour.Mean(pole));
            correction = (deficit - (excess / 2)) / (1 - room);
            RoomResidual = Math.Abs(deficit / room);
        }

        for (var k = 0; k < Theta.Length; k++)
        {
            Scratch[k] = (Scratch[k] + correction) * Target(k);
        }

        Residual = residual;
    }
}

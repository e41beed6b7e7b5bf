using System.Globalization;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Benchmarks;

/// <summary>
/// The timed work, named as task/problem. A problem is "example", the paper's at ρ = 6, or a size v for a geometric
/// spectrum from 0.1 to 2.2 at ρ = 0.3·trace. The suffix /wide stretches it over 12 decades, and /median sets
/// ρ = trace.
/// </summary>
internal static class Workloads
{
    public const string Million = "exact/1000000";

    public static (double Rho, double[] Lambda) Problem(params string[] parts)
    {
        if (parts[0] == "example")
        {
            return (6, [0.1, 0.3, 0.8, 2.2]);
        }

        var (v, width) = (int.Parse(parts[0], CultureInfo.InvariantCulture), parts.Contains("wide") ? 1e12 : 22);
        var lambda = new double[v];
        for (var k = 0; k < v; k++)
        {
            lambda[k] = 0.1 * Math.Pow(width, k / Math.Max(v - 1.0, 1));
        }

        return ((parts.Contains("median") ? 1 : 0.3) * lambda.Sum(), lambda);
    }

    public static Action Create(string name)
    {
        var parts = name.Split('/');
        if (parts is ["region", var task, var size])
        {
            return RegionTimings.Create(task, size);
        }

        var (rho, lambda) = Problem(parts[1..]);
        var (mu, result) = (TruncationMap.Truncate(rho, lambda).Mu, new double[lambda.Length]);
        var workspace = new double[Reconstructor.WorkspaceLength(mu.Length)];
        var published = parts[0] == "published" ? new PublishedMethod(mu.Length) : null;
        var series = new ReconstructionOptions { Method = ReconstructionMethod.Perturbative };
        var fixedPoint = new ReconstructionOptions { Method = ReconstructionMethod.FixedPoint };
        return parts[0] switch
        {
            "alpha" => () => TruncationMap.LogAlpha(rho, lambda),
            "truncate" => () => TruncationMap.Truncate(rho, lambda, result),
            "exact" => () => Reconstructor.Exact(rho, mu, result, workspace),
            "report" => () => Reconstructor.Reconstruct(rho, mu),
            "series" => () => Reconstructor.Reconstruct(rho, mu, series),
            "fixed-point" => () => Reconstructor.Reconstruct(rho, mu, fixedPoint),
            "published" => Checked(() => published!.Reconstruct(rho, mu, result), lambda, result),
            "certify" => () => Certificate.Prove(Exactly.FromDouble(rho), mu.Select(Exactly.FromDouble), digits: 30),
            _ => throw new ArgumentException($"There is no task {parts[0]}."),
        };
    }

    /// <summary>A baseline that stopped early would flatter itself, and one that failed would flatter us.</summary>
    private static Action Checked(Action work, double[] expected, double[] result)
    {
        work();
        var error = expected.Zip(result, (x, y) => Math.Abs((y / x) - 1)).Aggregate(Math.Max);
        return error < 2e-10 ? work : throw new InvalidOperationException($"The baseline is off by {error}.");
    }
}

using Untruncate.Claims;
using Untruncate.Core;

namespace Untruncate.Benchmarks;

/// <summary>Core's four main functions under the audit, with their documented bounds as the tolerance.</summary>
internal static class Audits
{
    public static readonly (string Name, AuditTask Task, double Bound, Func<AuditOptions, AuditReport> Run)[] All =
    [
        ("α", AuditTask.Alpha, 1e-12, o => Audit.Alpha((rho, x) => Math.Exp(TruncationMap.LogAlpha(rho, x)), o)),
        ("1 − α", AuditTask.Tail, 1e-12, o => Audit.Tail((rho, x) => Math.Exp(TruncationMap.LogTail(rho, x)), o)),
        ("μ", AuditTask.Truncate, 1e-13, o => Audit.Truncate((rho, x) => TruncationMap.Truncate(rho, x).Mu, o)),
        ("λ ÷ condition", AuditTask.Reconstruct, 1e-14,
            o => Audit.Reconstruct((rho, mu) => Reconstructor.Reconstruct(rho, mu).Lambda, o)),
    ];

    /// <summary>The audit's usual scope, in units twice as extreme.</summary>
    public static AuditOptions Usual(int seed, double effort) => new()
    {
        Seed = (uint)seed,
        Effort = Math.Clamp(effort, 0.01, 100),
        Scope = { MinUnit = 1e-100, MaxUnit = 1e100 },
    };

    /// <summary>
    /// Problems past that scope: tails to 1e-4000, and v to 20,000. The twin affords such a v only under strong
    /// truncation, so those problems are made by repeating each eigenvalue a hundred times in a much smaller ball.
    /// </summary>
    public static AuditProblem[] Beyond(AuditTask task, int seed, double effort)
    {
        var options = Usual(seed, effort);
        (options.Scope.MinAlpha, options.Scope.MinTail) = (0, 0);
        var drawn = Audit.Problems(task, options);
        AuditProblem Repeated(AuditProblem problem)
        {
            double[] spectrum = [.. problem.Spectrum.SelectMany(value => Enumerable.Repeat(value, 100))];
            var rho = Math.Min(problem.Rho, problem.Spectrum.Sum()) / 10;
            return new(task, rho, task == AuditTask.Reconstruct ? TruncationMap.Truncate(rho, spectrum).Mu : spectrum);
        }

        var tied = drawn.Where(p => p is { Dimension: > 20, Spread: < 10, LogAlpha: > -20 })
            .Where(p => p.Spectrum.Distinct().Count() < 4);
        return [.. drawn, .. tied.Select(Repeated)];
    }
}

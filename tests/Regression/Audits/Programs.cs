using Untruncate.Claims;
using Untruncate.Core;

namespace Untruncate.Regression.Audits;

/// <summary>Functions to audit.</summary>
internal static class Programs
{
    public static double[] Sound(AuditTask task, double rho, double[] spectrum) => task switch
    {
        AuditTask.Alpha => [Math.Exp(TruncationMap.LogAlpha(rho, spectrum))],
        AuditTask.Tail => [Math.Exp(TruncationMap.LogTail(rho, spectrum))],
        AuditTask.Truncate => TruncationMap.Truncate(rho, spectrum).Mu,
        _ => Reconstructor.Reconstruct(rho, spectrum).Lambda,
    };

    /// <summary>Audits Core with every answer multiplied by a factor that depends on the problem.</summary>
    public static AuditReport Scaled(AuditTask task, Func<AuditProblem, double> factor, AuditOptions options)
    {
        double[] Solve(double rho, double[] x) => [.. Sound(task, rho, x).Select(y => y * factor(new(task, rho, x)))];
        return task switch
        {
            AuditTask.Alpha => Audit.Alpha((rho, x) => Solve(rho, x)[0], options),
            AuditTask.Tail => Audit.Tail((rho, x) => Solve(rho, x)[0], options),
            AuditTask.Truncate => Audit.Truncate(Solve, options),
            _ => Audit.Reconstruct(Solve, options),
        };
    }

    /// <summary>A short audit of small problems.</summary>
    public static AuditOptions Quick() => new() { Effort = 0.06, Scope = { MaxDimension = 4 } };

    public static AuditOptions Only(AuditTask task, double rho, params double[] spectrum) =>
        new() { Problems = [new AuditProblem(task, rho, spectrum)] };
}

using Untruncate.Claims;
using Untruncate.Exact;
using static Untruncate.Benchmarks.Markdown;
using Errors = System.Linq.ILookup<string, (Untruncate.Claims.AuditProblem Problem, double Error)>;

namespace Untruncate.Benchmarks;

/// <summary>
/// Prints the tables of docs/accuracy.md, and checks every documented bound. The audit draws all problems and does
/// all walking, also for the functions for which it has no task.
/// </summary>
internal static class AccuracyReport
{
    // An answer that is further off than this counts as a failure, and not towards the peak.
    private const double Wrong = 0.1;

    /// <summary>The audit's regions that get a column, by the start of their names.</summary>
    private static readonly string[] Columns =
        ["bulk", "far lower tail", "far upper tail", "very wide", "near ties", "near a face", "v > 200"];

    /// <summary>The first defeats series methods, and the other two defeat Fourier methods.</summary>
    private static readonly AuditProblem[] HardInputs =
    [
        new(AuditTask.Truncate, 1, [1, 1e-6]),
        new(AuditTask.Truncate, 0.1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
        new(AuditTask.Truncate, 1e-5, [0.2]),
    ];

    /// <param name="seed">Draws the problems.</param>
    /// <param name="cases">50 is the audit's default effort.</param>
    /// <returns>The exit status.</returns>
    public static int Print(int seed, int cases)
    {
        var effort = cases / 50.0;
        var audited = Audits.All.SelectMany(audit => RunAudit(audit, seed, effort)
            .Select(item => (audit.Name, item.Problem, item.Error)));

        // These measures cost the twin far more than a task of the audit.
        var options = Audits.Usual(seed, effort / 4);
        var measured = Audit.Problems(AuditTask.Reconstruct, options)
            .Concat([.. Audits.Beyond(AuditTask.Reconstruct, seed, effort / 16), .. HardInputs])
            .AsParallel().AsOrdered().SelectMany(MeasureAll);
        var errors = audited.Concat(measured).ToLookup(found => found.Name, found => (found.Problem, found.Error));

        Console.WriteLine($"Seed {seed}.");
        Header("Function", "Bound", "Worst found", "Cases");
        bool[] holds =
        [
            .. Audits.All.Select(audit => PrintBound(audit.Name, audit.Bound, Worst(errors, audit.Name), errors)),
            .. Measure.All.Where(measure => measure.Bound.HasValue)
                .Select(of => PrintBound(of.Name, of.Bound!.Value, Climb(of, errors, options), errors)),
        ];
        PrintRegions(errors);
        return GradedMatrices.Print(seed, cases) && holds.All(held => held) ? 0 : 1;
    }

    private static IEnumerable<AuditCase> RunAudit(
        (string Name, AuditTask Task, double Bound, Func<AuditOptions, AuditReport> Run) audit, int seed, double effort)
    {
        foreach (var given in new[] { [], Audits.Beyond(audit.Task, seed, effort / 8) })
        {
            var options = Audits.Usual(seed, effort);
            (options.Tolerance, options.Problems) = (audit.Bound, given);
            var report = audit.Run(options);
            Console.Error.WriteLine($"{report.Summary} {report.Cases.Count - report.Judged} more were not judged.");
            Console.Error.Write(string.Concat(report.Findings.Select(finding => $"{finding}\n")));
            foreach (var item in report.Cases.Where(item => item.IsFault || item.Outcome == AuditOutcome.Correct))
            {
                yield return item;
            }
        }
    }

    private static IEnumerable<(string Name, AuditProblem Problem, double Error)> MeasureAll(AuditProblem problem)
    {
        var witness = new Witness(problem);
        return Measure.All.Select(measure => (measure.Name, Error: Try(measure, witness)))
            .Where(found => found.Error.HasValue).Select(found => (found.Name, problem, found.Error!.Value));
    }

    /// <summary>The error, which is infinite where the function gave up, or null where it is not measured.</summary>
    private static double? Try(Measure measure, Witness witness)
    {
        try
        {
            return measure.Of(witness) is { } error ? Badness(error) : null;
        }
        catch (CostLimitException)
        {
            return null;
        }
    }

    private static double Badness(double error) => double.IsNaN(error) ? double.PositiveInfinity : error;

    private static (AuditProblem Problem, double Error) Worst(Errors errors, string name) =>
        errors[name].MaxBy(found => Badness(found.Error));

    private static (AuditProblem Problem, double Error) Climb(Measure measure, Errors errors, AuditOptions options)
    {
        var top = Audit.Climb(Worst(errors, measure.Name).Problem, problem => Try(measure, new(problem)), options);
        return (top, Try(measure, new(top))!.Value);
    }

    private static bool PrintBound(string name, double bound, (AuditProblem Problem, double Error) worst, Errors errors)
    {
        Row(name, $"{bound:0e0}", $"{worst.Error:0.0e0}", $"{errors[name].Count()}");
        if (!(worst.Error <= bound))
        {
            Console.Error.WriteLine($"{name} is past its bound at {worst.Problem}");
        }

        return worst.Error <= bound;
    }

    private static void PrintRegions(Errors errors)
    {
        static bool IsIn(string column, AuditProblem problem) =>
            AuditRegions.around(problem).Any(region => region.StartsWith(column, StringComparison.Ordinal));

        Header(["Function", .. Columns]);
        foreach (var name in Audits.All.Select(audit => audit.Name).Concat(Measure.All.Select(measure => measure.Name)))
        {
            double[] Within(string column) =>
                [.. errors[name].Where(found => IsIn(column, found.Problem)).Select(found => found.Error)];
            Row([name, .. Columns.Select(column => Cell(Within(column)))]);
        }
    }

    private static string Cell(double[] errors)
    {
        var good = Array.FindAll(errors, error => error < Wrong);
        var failures = good.Length == errors.Length ? "" : $"**{errors.Length - good.Length} of {errors.Length} fail**";
        return errors.Length == 0 ? "–" : $"{(good.Length == 0 ? "" : $"{good.Max():0e0;;0}")} {failures}".Trim();
    }
}

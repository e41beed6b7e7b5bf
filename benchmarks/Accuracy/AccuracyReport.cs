using Untruncate.Exact;
using static Untruncate.Benchmarks.Markdown;
using Findings = System.Linq.ILookup<string, (Untruncate.Benchmarks.Problem Problem, double Error)>;

namespace Untruncate.Benchmarks;

/// <summary>Prints the tables of docs/accuracy.md, and checks every documented bound.</summary>
internal static class AccuracyReport
{
    // An answer that is further off than this counts as a failure, and not towards the peak and the mean.
    private const double Wrong = 0.1;

    private static readonly (string Name, Problem Problem)[] HardInputs =
    [
        ("λ = (1, 1e-6), ρ = 1", new(1, 1, 1e-6)),
        ("λ = (1, …, 10), ρ = 0.1", new(0.1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)),
        ("λ = 0.2, ρ = 1e-5", new(1e-5, 0.2)),
    ];

    /// <returns>The exit status.</returns>
    public static int Print(int seed, int cases)
    {
        var random = new Random(seed);
        var regions = Region.All
            .Select(region => Sweep([.. Enumerable.Range(0, cases).Select(_ => region.Draw(random))]))
            .ToArray();
        var hard = HardInputs.Select(input => Sweep([input.Problem])).ToArray();
        Console.WriteLine($"Seed {seed}, {cases} problems in each region.");
        PrintTable(Region.All.Select(region => region.Name), regions);
        PrintTable(HardInputs.Select(input => input.Name), hard);

        Header("Function", "Bound", "Worst found");
        var status = 0;
        foreach (var measure in Measure.All.Where(measure => measure.Bound.HasValue))
        {
            var sampled = regions.Concat(hard).SelectMany(sweep => sweep[measure.Name]);
            var worst = Climb(measure, sampled.MaxBy(found => Badness(found.Error)), cases / 4, random);
            Row(measure.Name, $"{measure.Bound:0e0}", $"{worst.Error:0.0e0}");
            if (!(worst.Error <= measure.Bound))
            {
                Console.Error.WriteLine($"{measure.Name} is past its bound at {worst.Problem}");
                status = 1;
            }
        }

        return status;
    }

    private static Findings Sweep(Problem[] problems)
    {
        var witnesses = Array.ConvertAll(problems, problem => new Witness(problem));
        var davies = Mgcv.Run("alpha", witnesses.Select(w => (w.Rho, w.Lambda)));
        Measure[] Measures(int i) => davies is null
            ? Measure.All
            : [.. Measure.All, new("mgcv: log α", null, w => Witness.OfLogarithm(Math.Log(davies[i][0]), w.LogAlpha))];

        return Enumerable.Range(0, problems.Length).AsParallel().AsOrdered()
            .SelectMany(Measures, (i, of) => (of.Name, Problem: problems[i], Error: Try(of, witnesses[i])))
            .ToArray()
            .Where(found => found.Error.HasValue)
            .ToLookup(found => found.Name, found => (found.Problem, found.Error!.Value));
    }

    /// <summary>Walks from the worst sample to worse neighbours.</summary>
    private static (Problem Problem, double Error) Climb(
        Measure measure, (Problem Problem, double Error) worst, int steps, Random random)
    {
        for (var step = 0; step < steps; step++)
        {
            var next = worst.Problem.Neighbour(random);
            if (Try(measure, new(next)) is { } error && Badness(error) > Badness(worst.Error))
            {
                worst = (next, error);
            }
        }

        return worst;
    }

    private static double? Try(Measure measure, Witness witness)
    {
        try
        {
            return measure.Of(witness);
        }
        catch (CostLimitException)
        {
            return null;
        }
    }

    private static double Badness(double error) => double.IsNaN(error) ? double.PositiveInfinity : error;

    private static void PrintTable(IEnumerable<string> columns, Findings[] sweeps)
    {
        Header(["Function", .. columns]);
        foreach (var name in sweeps.SelectMany(sweep => sweep.Select(group => group.Key)).Distinct().OrderBy(Position))
        {
            Row([name, .. sweeps.Select(sweep => Cell(sweep, name))]);
        }
    }

    private static uint Position(string name) => (uint)Array.FindIndex(Measure.All, measure => measure.Name == name);

    private static string Short(double error) => $"{error:0e0;;0}";

    private static string Cell(Findings sweep, string name)
    {
        var errors = sweep[name].Select(found => found.Error).ToArray();
        var cases = sweep.Max(group => group.Count());
        var good = Array.FindAll(errors, error => error < Wrong);
        string[] parts =
        [
            good.Length == 0 ? "" : cases == 1 ? Short(good[0]) : $"{Short(good.Max())} / {Short(good.Average())}",
            good.Length == errors.Length ? "" : cases == 1 ? "fails" : $"**{errors.Length - good.Length} fail**",
            errors.Length == cases ? "" : errors.Length == 0 ? "–" : $"({errors.Length})",
        ];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }
}

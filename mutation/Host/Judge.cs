namespace Untruncate.Mutation;

/// <summary>Tries a mutant in a warm process, with the likely killers first, and stops at the first failure.</summary>
internal sealed class Judge
{
    // A test is out of time after a second of CPU plus ten times what it takes on the original code.
    private const double Allowance = 1;
    private const double Slowdown = 10;

    // A fresh sandbox has yet to compile all that it runs.
    private const double ColdAllowance = 10;

    private readonly Journal journal;
    private readonly Dictionary<string, double> costs = [];
    private readonly Dictionary<int, string> killers = [];
    private readonly HashSet<string> warmed = [];
    private Sandbox warm = null!;
    private HashSet<int> reachedByInitialisers = [];

    public Judge(Journal journal)
    {
        this.journal = journal;
        foreach (var trial in journal.Read())
        {
            Remember(trial);
        }

        Renew();
    }

    public IEnumerable<string> Tests => warm.Tests;

    /// <summary>Whether a test still runs that could not be interrupted, so that the process must end.</summary>
    public bool IsStuck { get; private set; }

    /// <summary>Runs a test on the original code.</summary>
    public Trial Control(string test)
    {
        Gates.Activate(Gates.None);
        var trial = Run(warm, Gates.None, test, double.PositiveInfinity);
        Remember(trial);
        if (warmed.Add(test))
        {
            journal.Add(trial);
        }

        return trial;
    }

    /// <summary>Runs a test on the original code, and tells Stryker what it depends on.</summary>
    public Trial Cover(string test)
    {
        Trial trial = null!;
        var reached = Gates.Record(() => trial = Run(warm, Gates.None, test, double.PositiveInfinity));
        warm.ReportCoverage(reached.Count == 0 ? [] : reached.Union(reachedByInitialisers));
        journal.Add(trial);
        return trial;
    }

    /// <summary>The trial that kills the mutant, if any does.</summary>
    public Trial? Kill(int mutant, IEnumerable<string> tests)
    {
        var ordered = InOrderOfPromise(mutant, tests);
        var kill = ordered.Select(test => RunWarm(mutant, test)).FirstOrDefault(t => t.Outcome != Outcome.Passed);

        // A kill counts only if the same test passes with the mutant off. If not, something was left behind.
        var spoiled = kill is not null && !IsStuck && Control(kill.Test).Outcome != Outcome.Passed;
        if (spoiled)
        {
            Renew();
        }

        if (spoiled || (kill is null && reachedByInitialisers.Contains(mutant)))
        {
            var fresh = new Sandbox();
            Gates.Activate(mutant);
            kill = ordered.Select(test => Run(fresh, mutant, test, ColdAllowance + (Slowdown * Cost(test))))
                .FirstOrDefault(trial => trial.Outcome != Outcome.Passed);
        }

        if (kill is not null)
        {
            Remember(kill);
        }

        journal.Add(kill ?? new(mutant, Outcome.Passed, ordered.Sum(Cost), ""));
        return kill;
    }

    private static double CpuSeconds() => Environment.CpuUsage.TotalTime.TotalSeconds;

    private double Cost(string test) => costs.GetValueOrDefault(test);

    private void Renew()
    {
        warm = new Sandbox();
        reachedByInitialisers = Gates.Record(warm.Initialise);
        warmed.Clear();
    }

    private void Remember(Trial trial)
    {
        if (trial.Mutant == Gates.None)
        {
            costs[trial.Test] = Math.Min(trial.Seconds, costs.GetValueOrDefault(trial.Test, double.MaxValue));
        }
        else if (trial.Outcome == Outcome.Failed)
        {
            killers[trial.Mutant] = trial.Test;
        }
    }

    // Mutants are numbered along the source, and neighbours tend to fall to the same test.
    private string[] InOrderOfPromise(int mutant, IEnumerable<string> tests)
    {
        var chance = killers
            .AggregateBy(kill => kill.Value, 0.0, (sum, kill) => sum + Math.Pow(1 + Math.Abs(kill.Key - mutant), -1.5))
            .ToDictionary();
        double CostOfAKill(string test) => (Cost(test) + 1e-3) / (chance.GetValueOrDefault(test) + 5e-3);
        return [.. tests.OrderBy(CostOfAKill)];
    }

    private Trial RunWarm(int mutant, string test)
    {
        if (!warmed.Contains(test))
        {
            Control(test);
        }

        Gates.Activate(mutant);
        return Run(warm, mutant, test, Allowance + (Slowdown * Cost(test)));
    }

    // Time is CPU time, so that a busy machine kills nothing.
    private Trial Run(Sandbox sandbox, int mutant, string test, double limit)
    {
        var start = CpuSeconds();
        var run = Task.Run(() => sandbox.Passes(test));
        bool EndsWithin(double seconds)
        {
            while (Task.WaitAny([run], 20) < 0)
            {
                if (CpuSeconds() - start > seconds)
                {
                    return false;
                }
            }

            return true;
        }

        if (EndsWithin(limit))
        {
            var passed = run.IsCompletedSuccessfully && run.Result;
            return new(mutant, passed ? Outcome.Passed : Outcome.Failed, CpuSeconds() - start, test);
        }

        Gates.Interrupt();
        IsStuck = !EndsWithin(limit + Allowance);
        return new(mutant, Outcome.TimedOut, limit, test);
    }
}

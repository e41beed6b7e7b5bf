namespace Untruncate.Mutation;

/// <summary>Tries mutants in a warm process.</summary>
internal sealed class Judge
{
    // A test is out of time after a second of CPU plus ten times what it takes on the original code.
    private const double Allowance = 1;
    private const double Slowdown = 10;

    // A fresh sandbox has yet to compile all that it runs.
    private const double ColdAllowance = 10;

    private readonly Func<Sandbox> load;
    private readonly HashSet<string> warmed = [];
    private Sandbox warm = null!;
    private HashSet<int> reachedByInitialisers = [];

    public Judge(Func<Sandbox> load)
    {
        this.load = load;
        Renew();
    }

    /// <summary>Whether a test still runs that could not be interrupted, so that the process must end.</summary>
    public bool IsStuck { get; private set; }

    /// <summary>Runs each test on the original code, where it has to pass.</summary>
    public Reach[] Survey() => [.. warm.Tests.Select(Cover)];

    /// <summary>The trials that kill the mutant. A time-out is the last of them.</summary>
    public Trial[] Kills(Request request)
    {
        // What an initialiser computes is already in the warm sandbox, without the mutant.
        if (!reachedByInitialisers.Contains(request.Mutant))
        {
            // Claims share what they cache, so none of it may come from a warm-up in between.
            foreach (var test in request.All ? request.Tests : [])
            {
                Warm(test.Name);
            }

            warm.ClearCaches();
            var kills = Collect(request, test => RunWarm(request.Mutant, test, request.All));

            // A kill counts only if the same test passes with the mutant off. If not, something was left behind.
            if (kills is [] || IsStuck || Control(request, kills) == Outcome.Passed)
            {
                return kills;
            }

            Renew();
        }

        var fresh = load();
        Gates.Activate(request.Mutant);
        return Collect(request, test => Run(fresh, test.Name, ColdAllowance + (Slowdown * test.Seconds)));
    }

    private static Trial[] Collect(Request request, Func<Test, Outcome> run)
    {
        List<Trial> kills = [];
        foreach (var test in request.Tests)
        {
            if (run(test) is not Outcome.Passed and var outcome)
            {
                kills.Add(new(test.Name, outcome));
                if (!request.All || outcome == Outcome.TimedOut)
                {
                    break;
                }
            }
        }

        return [.. kills];
    }

    private static double CpuSeconds() => Environment.CpuUsage.TotalTime.TotalSeconds;

    private void Renew()
    {
        Gates.Activate(Gates.None);
        warm = load();
        reachedByInitialisers = Gates.Record(warm.Initialise);
        warmed.Clear();
    }

    private Reach Cover(string test)
    {
        HashSet<int> Reached()
        {
            warm.ClearCaches();
            return Gates.Record(() =>
            {
                if (Run(warm, test, double.PositiveInfinity) != Outcome.Passed)
                {
                    throw new InvalidOperationException($"{test} fails on the original code.");
                }
            });
        }

        // The second run is timed, since the first compiles. If it reaches less, a result was kept somewhere.
        var first = Reached();
        var start = CpuSeconds();
        if (!Reached().IsSupersetOf(first))
        {
            Console.Error.WriteLine($"warning: {test} keeps a result between runs, which hides mutants from it.");
        }

        var timed = new Test(test, CpuSeconds() - start, warm.Simulates(test));
        return new(timed, first.Count == 0 ? [] : [.. first, .. reachedByInitialisers]);
    }

    private Outcome Control(Request request, Trial[] kills)
    {
        var quickest = request.Tests.Where(test => kills.Any(kill => kill.Test == test.Name)).MinBy(t => t.Seconds)!;
        Gates.Activate(Gates.None);
        warm.ClearCaches();
        return Run(warm, quickest.Name, double.PositiveInfinity);
    }

    private void Warm(string test)
    {
        if (warmed.Add(test))
        {
            Gates.Activate(Gates.None);
            Run(warm, test, double.PositiveInfinity);
        }
    }

    private Outcome RunWarm(int mutant, Test test, bool keepCaches)
    {
        Warm(test.Name);
        if (!keepCaches)
        {
            warm.ClearCaches();
        }

        Gates.Activate(mutant);
        return Run(warm, test.Name, Allowance + (Slowdown * test.Seconds));
    }

    // Time is CPU time, so that a busy machine kills nothing.
    private Outcome Run(Sandbox sandbox, string test, double limit)
    {
        var start = CpuSeconds();
        var run = Task.Run(() => sandbox.Run(test));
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
            return run.IsCompletedSuccessfully ? run.Result : Outcome.Crashed;
        }

        Gates.Interrupt();
        IsStuck = !EndsWithin(limit + Allowance);
        return Outcome.TimedOut;
    }
}

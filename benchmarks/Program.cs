using Untruncate.Benchmarks;

switch (args)
{
    case ["performance", var tool]:
        PerformanceReport.Print(tool);
        return 0;
    case ["time", .. var names]:
        Timing.Print(names);
        return 0;
    case ["matrix", var tool]:
        MatrixTimings.Print(tool);
        return 0;
    case ["fit", "quality"]:
        FitReport.PrintQuality(samples: 12);
        return 0;
    case ["fit", "coverage"]:
        FitReport.PrintCoverage(samples: 1000);
        return 0;
    case ["fit", "speed"]:
        FitReport.PrintSpeed();
        return 0;
    case ["regions"]:
        RegionAccuracy.Print();
        RegionTimings.Print();
        return 0;
    case ["conjectures", var count] when int.TryParse(count, out var seeds) && seeds > 0:
        return SearchReport.Print(seeds);
    case ["million"]:
        Workloads.Create(Workloads.Million)();
        return 0;
    case ["accuracy"]:
        return AccuracyReport.Print(seed: 1207, cases: 50);
    case ["accuracy", var first, var second]
        when int.TryParse(first, out var seed) && int.TryParse(second, out var cases) && cases > 0:
        return AccuracyReport.Print(seed, cases);
    default:
        Console.Error.WriteLine("""
            usage: accuracy [SEED CASES]   errors against the twin; status 1 if one is past its documented bound
                   performance TOOL        every timing, with TOOL the installed untruncate command
                   matrix TOOL             a matrix of 1,000 rows, beside numpy
                   conjectures SEEDS       the search on subtly false statements; status 1 if one is missed
                   regions                 the errors and the times off the centre
                   fit TABLE               a table about fit: quality, coverage or speed
                   time NAME...            single workloads, such as exact/example or truncate/100
            """);
        return 2;
}

using System.Globalization;

namespace Untruncate.Mutation;

internal enum Outcome
{
    Passed,
    Failed,
    TimedOut,
}

/// <summary>A run of a test, with Stryker's number of the mutant, or −1 for none.</summary>
internal sealed record Trial(int Mutant, Outcome Outcome, double Seconds, string Test);

/// <summary>What the hosts found, kept between runs, so that likely and cheap killers can be tried first.</summary>
internal sealed class Journal(string library)
{
    private readonly string folder =
        Directory.CreateDirectory(Path.Combine(Layout.Output, "journal", library)).FullName;

    // Each process has its own file, whose name sorts by age.
    private readonly string name = $"{DateTime.UtcNow.Ticks}-{Environment.ProcessId}.tsv";

    public IEnumerable<Trial> Read() =>
        from file in Directory.GetFiles(folder).Order()
        from line in File.ReadAllLines(file)
        let cells = line.Split('\t')
        where cells.Length == 4
        select new Trial(
            int.Parse(cells[0], CultureInfo.InvariantCulture),
            Enum.Parse<Outcome>(cells[1]),
            double.Parse(cells[2], CultureInfo.InvariantCulture),
            cells[3]);

    public void Add(Trial trial)
    {
        using var file = new FileStream(Path.Combine(folder, name), FileMode.Append, FileAccess.Write, FileShare.Read);
        using var writer = new StreamWriter(file);
        writer.Write($"{trial.Mutant}\t{trial.Outcome}\t{trial.Seconds:f4}\t{trial.Test}\n");
    }
}

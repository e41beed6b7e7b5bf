namespace Untruncate.Benchmarks;

/// <summary>A family of random problems. Ranges are in decades, and every problem has a random unit.</summary>
internal sealed record Region(string Name, double Width, (double Low, double High) RhoOverTrace, double LargestTie = 0)
{
    public static readonly Region[] All =
    [
        new("Ordinary", Width: 2, (-1, 1)),
        new("Strong", Width: 2, (-8, -1)),
        new("Weak", Width: 2, (1, 4)),
        new("Wide", Width: 12, (-2, 1)),
        new("Large v", Width: 1, (-1, 0.2), LargestTie: 2.6),
        new("Large v, strong", Width: 4, (-8, -3), LargestTie: 3.4),
    ];

    public Problem Draw(Random random)
    {
        double Decades(double low, double high) => Math.Pow(10, low + ((high - low) * random.NextDouble()));
        var unit = Decades(-100, 100);
        double[] values = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => unit * Decades(0, Width))];
        int[] counts = [.. values.Select(_ => (int)Decades(0, LargestTie))];
        var trace = values.Zip(counts, (value, count) => value * count).Sum();
        return new(trace * Decades(RhoOverTrace.Low, RhoOverTrace.High), values, counts);
    }
}

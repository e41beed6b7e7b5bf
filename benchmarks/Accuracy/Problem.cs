namespace Untruncate.Benchmarks;

/// <summary>A spectrum in groups of equal eigenvalues, which is what keeps a large v within the twin's reach.</summary>
internal sealed record Problem(double Rho, double[] Values, int[] Counts)
{
    public Problem(double rho, params double[] values)
        : this(rho, values, [.. values.Select(_ => 1)])
    {
    }

    public double[] Lambda => [.. Values.Zip(Counts).SelectMany(group => Enumerable.Repeat(group.First, group.Second))];

    /// <summary>A nearby problem, for the search for worst inputs.</summary>
    public Problem Neighbour(Random random)
    {
        var reach = Math.Pow(10, -2 * random.NextDouble());
        double Moved(double value) => value * Math.Exp(reach * (random.NextDouble() - 0.5));
        return new(Moved(Rho), [.. Values.Select(Moved)], Counts);
    }

    /// <summary>In the form of the reference files.</summary>
    public override string ToString() =>
        $$"""{"rho":{{Rho}},"lambda":[{{string.Join(',', Values)}}],"multiplicity":[{{string.Join(',', Counts)}}]}""";
}

namespace Untruncate.Core;

/// <summary>Points held in memory, for what takes more than one pass. A pipe cannot be read twice.</summary>
internal sealed class PointCloud
{
    /// <summary>2 GB of doubles.</summary>
    private const long MostValues = 250_000_000;

    /// <summary>Blocks, unlike one growing list, never need twice the memory.</summary>
    private const int PointsPerBlock = 1 << 10;

    private readonly List<double[]> blocks = [];

    public PointCloud(IEnumerable<double[]> points, int dimension)
    {
        Dimension = dimension;
        foreach (var point in points)
        {
            if ((Count + 1L) * dimension > MostValues)
            {
                throw new InvalidInputException($"The data is held in memory, up to a limit of {MostValues} values. "
                    + "Only a reconstruction whose radius and centre are given as numbers streams more.");
            }

            if (Count % PointsPerBlock == 0)
            {
                blocks.Add(new double[PointsPerBlock * dimension]);
            }

            point.CopyTo(blocks[^1], Count++ % PointsPerBlock * dimension);
        }
    }

    public int Dimension { get; }

    public int Count { get; }

    public Span<double> this[int index] => Run(index, 1);

    /// <summary>Consecutive points, whose number is a power of two that divides the first index.</summary>
    public Span<double> Run(int first, int count) =>
        blocks[first / PointsPerBlock].AsSpan(first % PointsPerBlock * Dimension, count * Dimension);

    /// <summary>The points again, through one array that the caller may change.</summary>
    public IEnumerable<double[]> Points()
    {
        var point = new double[Dimension];
        for (var i = 0; i < Count; i++)
        {
            this[i].CopyTo(point);
            yield return point;
        }
    }
}

using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The complete rows of a sample file as points, in the chosen columns and transformed.</summary>
internal sealed class Observations
{
    private readonly Sheet sheet;
    private readonly int[] columns;

    public Observations(Sheet sheet, string? wanted, Transform transform)
    {
        (this.sheet, Transform) = (sheet, transform);
        columns = Variables.Choose(sheet, Content.Samples, wanted);
        if (columns.Length > Limits.Matrix)
        {
            throw sheet.TooLarge(Content.Samples);
        }

        if (transform == Transform.Clr && columns.Length < 2)
        {
            throw new InvalidInputException("--transform clr needs at least two columns.");
        }

        Names = Array.ConvertAll(columns, c => sheet.NameOf(c) is { Length: > 0 } name ? name : $"column {c + 1}");
    }

    public string[] Names { get; }

    public Transform Transform { get; }

    /// <summary>The number of complete rows read so far.</summary>
    public long Count { get; private set; }

    /// <summary>The number of rows left out so far for a missing value.</summary>
    public long Incomplete { get; private set; }

    /// <summary>Streams the points, once, through one array that the caller may change.</summary>
    public IEnumerable<double[]> Points()
    {
        var point = new double[columns.Length];
        var gaps = new long[columns.Length];
        string? firstIncomplete = null;
        foreach (var row in sheet.Rows())
        {
            if (Read(row, point, gaps))
            {
                Count++;
                yield return point;
            }
            else
            {
                Incomplete++;
                firstIncomplete ??= sheet.Line(row.Line);
            }
        }

        var worst = $"{sheet.Describe(columns[Array.IndexOf(gaps, gaps.Max())])} lacks {gaps.Max()}";
        if (Count == 0)
        {
            throw new InvalidInputException($"{sheet.Name}: every row has a missing value; {worst}. See --columns.");
        }

        if (Incomplete > 0)
        {
            sheet.Warnings.Add(Incomplete == 1
                ? $"{sheet.Name}: 1 row with a missing value was left out, at {firstIncomplete}."
                : $"{sheet.Name}: {Incomplete} rows with missing values were left out, the first at "
                    + $"{firstIncomplete}; {worst}.");
        }
    }

    private bool Read(Row row, double[] point, long[] gaps)
    {
        var isComplete = true;
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = sheet.Value(row, columns[k]);
            if (double.IsNaN(point[k]))
            {
                gaps[k]++;
                isComplete = false;
            }
        }

        if (!isComplete || Transform == Transform.None)
        {
            return isComplete;
        }

        for (var k = 0; k < point.Length; k++)
        {
            point[k] = point[k] > 0 ? Math.Log(point[k]) : throw sheet.Fault(
                row, columns[k], $"{row[columns[k]]} is not positive, and --transform needs its logarithm.");
        }

        var mean = Transform == Transform.Clr ? point.Average() : 0;
        for (var k = 0; k < point.Length; k++)
        {
            point[k] -= mean;
        }

        return true;
    }
}

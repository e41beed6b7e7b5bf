using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Remembers which data row of a file each point came from. Rows with a missing value give no point.</summary>
internal sealed class RowRegister(SampleFile file, bool keepsLabels)
{
    private const int RowsPerProgress = 1 << 18;

    // The place of each point that follows a gap, and the number of rows left out before it.
    private readonly List<int> places = [0];
    private readonly List<long> skipped = [0];
    private readonly List<string>? labels = keepsLabels && file.LabelName is not null ? [] : null;

    public long Incomplete => file.Incomplete;

    /// <summary>Passes on the points of the file.</summary>
    public IEnumerable<double[]> Watch(IEnumerable<double[]> points, Terminal terminal)
    {
        foreach (var (place, point) in points.Index())
        {
            if (file.Incomplete > skipped[^1])
            {
                places.Add(place);
                skipped.Add(file.Incomplete);
            }

            labels?.Add(file.Label.ToString());
            if ((place + 1) % RowsPerProgress == 0)
            {
                terminal.Progress($"reading, row {file.RowNumber}");
            }

            yield return point;
        }
    }

    /// <summary>The data row, from 1, of the point at this place, from 0.</summary>
    public long Number(int place)
    {
        // The list starts with a 0 that a gap at the very top repeats.
        var found = places.BinarySearch(1, places.Count - 1, place, comparer: null);
        return place + 1 + skipped[found >= 0 ? found : ~found - 1];
    }

    /// <summary>The row's own label, or else its number.</summary>
    public string Label(int place) => labels?[place] ?? $"{Number(place)}";
}

using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>
/// Leaves out the rows at the end of a table that sum it up, under labels such as Total, Mean and SD.
/// </summary>
/// <remarks>
/// Such a word may also be a name or a grade: Max, SD, Average. So the rows must be the last, each label must be new to
/// its column, and one must be of the kind that seldom means anything else.
/// </remarks>
internal static partial class SummaryRows
{
    /// <summary>Fewer rows than this are not summed up.</summary>
    private const int FewestRows = 2;

    public static IEnumerable<Row> Without(RowSource source, string name, Action<FileWarning> warn)
    {
        var (held, seen) = (new List<Labelled>(), new HashSet<(int, string)>());
        var (above, doubtful) = (0, (Labelled?)null);
        foreach (var row in source.Rows)
        {
            if (row.IsComment || row.IsBlank)
            {
                yield return row;
                continue;
            }

            var labelled = Label(row) is { } found && HasValue(row, source.Notation) ? found : null;
            if (labelled is not null && seen.Add((labelled.Column, labelled.Text)) && above == FewestRows)
            {
                row.IsKept = true;
                held.Add(labelled);
                continue;
            }

            foreach (var earlier in held)
            {
                doubtful ??= earlier.IsPlain ? earlier : null;
                yield return earlier.Row;
            }

            held.Clear();
            doubtful ??= labelled is { IsPlain: true } ? labelled : null;
            above += above < FewestRows && HasValue(row, source.Notation) ? 1 : 0;
            yield return row;
        }

        if (held.Exists(row => row.IsPlain))
        {
            held.ForEach(row => warn(new("summary-left-out",
                $"{Place(row)} was taken for a summary of the rows above it, and left out.")));
            held.Clear();
        }

        foreach (var last in held)
        {
            doubtful ??= last;
            yield return last.Row;
        }

        if (doubtful is not null && above == FewestRows)
        {
            warn(new("possible-summary", $"{Place(doubtful)} was read as data. If it sums up other rows, delete it."));
        }

        string Place(Labelled row) => $"{name}, {source.Unit} {row.Line}, labelled {Cell.Quote(row.Text)},";
    }

    private static bool HasValue(Row row, Notation notation) => Enumerable.Range(0, row.Width)
        .Any(c => Cell.Kind(row[c], notation) is CellKind.Number or CellKind.Broken);

    private static Labelled? Label(Row row)
    {
        for (var c = 0; row.HasText && c < row.Width; c++)
        {
            if (row[c] is [> '9', ..] && Word().IsMatch(row[c]))
            {
                var text = row[c].ToString();
                return new(row, row.Line, c, text, Word().Match(text).Groups["plain"].Success);
            }
        }

        return null;
    }

    [GeneratedRegex("""
        \A((grand|sub|column|overall)[- ]?)?
        ( (?<plain>total[es]?|sum(me|ma|a|s)?|somm[ae]|gesamt|means?|averages?|avg|mittelwert|moyenne|promedio|median
            |st(andar)?d?\.?[ _]?(dev(iation)?|err(or)?)|variance)
          |sd|std|sem?|var|cv|min(imum)?|max(imum)?|range|count|n|all|media )
        ([ ]values?)?[.:]?([ ]?\(.*\))?\z
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Word();

    private sealed record Labelled(Row Row, long Line, int Column, string Text, bool IsPlain);
}

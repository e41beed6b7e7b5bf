using Untruncate.Core;
using static Untruncate.Files.PrintedDigits;

namespace Untruncate.Files;

/// <summary>A symmetric matrix from a file, with the names of its variables if it has any.</summary>
/// <param name="Entries">The matrix, exactly symmetric.</param>
/// <param name="Names">From the header or the row labels.</param>
/// <param name="Rounding">How far an entry may be from its true value, judging by its printed digits.</param>
public sealed record MatrixFile(double[,] Entries, string[]? Names, double Rounding)
{
    public static MatrixFile Read(InputFile file, ReadOptions options, List<Warning> warnings)
    {
        using var sheet = new Sheet(file, Content.Matrix, options, warnings);
        var (rows, margin) = (sheet.Top, sheet.Preview.Margin);
        var n = rows.Count <= Limits.Matrix ? rows.Count : throw sheet.TooLarge(Content.Matrix);
        var width = Math.Max(rows.Max(row => row.Width), sheet.Width);
        var isLabelled = (sheet.HasHeader && sheet.NameOf(margin).Length == 0)
            || rows.TrueForAll(row => sheet.Preview.Kind(row, margin) == CellKind.Text)
            || (width - margin == n + 1 && (n > 1 || rows[0].IsQuoted(margin)) && IsIndex(sheet));
        var first = margin + (isLabelled ? 1 : 0);
        if (width - first != n)
        {
            throw new InvalidInputException(
                $"{sheet.Name}: the matrix is not square: it has {n} rows and {width - first} columns."
                + (n == width - first + 1 && !sheet.HasHeader ? " If one is a header, use --header yes." : ""));
        }

        // Spaces cannot mark the empty cells of an upper triangle, so its rows start at the diagonal.
        var isFlushLeft = rows.Index().All(entry => entry.Item.Width == width - entry.Index);
        int Column(int i, int j) => first + j - (isFlushLeft ? i : 0);
        var entries = new double[n, n];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                entries[i, j] = isFlushLeft && j < i ? double.NaN : sheet.Value(rows[i], Column(i, j));
            }
        }

        Symmetrise(sheet, entries, Column);
        var digits = new PrintedDigits(entries,
            from row in rows
            from c in Enumerable.Range(first, Math.Max(row.Width - first, 0))
            select (Math.Abs(sheet.Value(row, c)), Cell.LastPlace(row[c], sheet.Notation)));
        if (digits.RestoreZeroRowSums())
        {
            warnings.Add(new("zero-row-sums",
                $"The rows of {sheet.Name} sum to 0 within their printed digits, as those of centred "
                + "log-ratios do, so one eigenvalue was taken for zero."));
        }

        return new(entries, NamesOf(sheet, first, isLabelled), digits.Rounding());
    }

    /// <summary>Warns of the eigenvalues that the printed digits cannot tell from zero.</summary>
    public void WarnOfRounding(Reconstruction result, List<Warning> warnings)
    {
        // Setting negative eigenvalues to zero lifts their sum above the trace.
        var mu = result.Mu;
        var lift = mu.Select((value, k) => value - Entries[k, k]).Sum();
        if (lift > mu.Length * ArithmeticNoise * mu[^1])
        {
            warnings.Add(new("negative-eigenvalue-rounded",
                $"Negative eigenvalues that sum to {Table.Number(-lift, 2)} are within the rounding of "
                + "the matrix's printed digits, and were taken for zero."));
        }

        // A positive one may be real, so it stays. That moves the exact solution by no more than the rounding does.
        var smallest = Array.Find(mu, value => value > 0);
        if (result.Terms is not null && smallest > 0 && smallest < mu.Length * Rounding)
        {
            warnings.Add(new("possible-zero",
                $"The eigenvalue {Table.Number(smallest, 2)} may be a zero that the matrix's printed "
                + "digits hide. The series counts it as a dimension; if it is zero, give the eigenvalues with --mu."));
        }
    }

    private static bool IsIndex(Sheet sheet) =>
        Preview.DistinctWholes(sheet.Top, sheet.Preview.Margin) is { } values
        && (sheet.Top[0].IsQuoted(sheet.Preview.Margin) || (values[0] <= 1 && Preview.Counts(values))
            || sheet.Top.Index().All(row => row.Item[sheet.Preview.Margin]
                .SequenceEqual(sheet.NameOf(sheet.Preview.Margin + 1 + row.Index))));

    private static void Symmetrise(Sheet sheet, double[,] entries, Func<int, int, int> column)
    {
        var n = entries.GetLength(0);
        var pairs = Enumerable.Range(0, n).SelectMany(i => Enumerable.Range(0, i + 1).Select(j => (i, j)));
        var lacksUpper = pairs.All(at => at.i == at.j || double.IsNaN(entries[at.j, at.i]));
        var lacksLower = !lacksUpper && pairs.All(at => at.i == at.j || double.IsNaN(entries[at.i, at.j]));
        var largestGap = 0.0;
        var noise = ArithmeticNoise * Enumerable.Range(0, n).Max(k => Math.Abs(Entry(k, k)));
        for (var k = 0; k < n; k++)
        {
            if (entries[k, k] < -noise)
            {
                throw Fault(k, k, $"the variance {Text(k, k)} is negative, so the matrix is indefinite.");
            }
        }

        foreach (var (i, j) in pairs)
        {
            var (lower, upper) = (lacksLower ? Entry(j, i) : Entry(i, j), lacksUpper ? Entry(i, j) : Entry(j, i));
            var (gap, share) = (Math.Abs(lower - upper), 0.5);
            if (gap > noise)
            {
                var scale = Math.Sqrt(Math.Abs(entries[i, i])) * Math.Sqrt(Math.Abs(entries[j, j]));
                var (lowerPlace, upperPlace) = (Place(i, j), Place(j, i));
                if (gap > Math.Min((lowerPlace + upperPlace) / 2, CoarsestRounding * scale) + noise)
                {
                    throw Fault(i, j, $"the matrix is not symmetric: entry ({i + 1}, {j + 1}) is {Text(i, j)}, "
                        + $"but entry ({j + 1}, {i + 1}) is {Text(j, i)}.");
                }

                share = lowerPlace == upperPlace ? 0.5 : lowerPlace < upperPlace ? 0 : 1;
                largestGap = Math.Max(largestGap, gap);
            }

            entries[i, j] = entries[j, i] = lower + share * (upper - lower);
        }

        if (largestGap > 0)
        {
            sheet.Warnings.Add(new("asymmetry-rounded",
                $"{sheet.Name} is symmetric only to its printed digits: mirrored entries "
                + $"differ by up to {Table.Number(largestGap, 2)} and were merged."));
        }

        string Text(int i, int j) => sheet.Top[i][column(i, j)].ToString();

        // A bare 0 says nothing of the precision: it may stand for the unwritten half of a triangle.
        double Place(int i, int j) => Text(i, j) == "0" ? Place(j, i) : Cell.LastPlace(Text(i, j), sheet.Notation);

        double Entry(int i, int j) => double.IsNaN(entries[i, j])
            ? throw Fault(i, j, "an entry is missing. A matrix must be whole, or one triangle with its diagonal.")
            : entries[i, j];

        InvalidInputException Fault(int i, int j, string cause) => sheet.Fault(sheet.Top[i], column(i, j), cause);
    }

    private static string[]? NamesOf(Sheet sheet, int first, bool isLabelled)
    {
        string[]? labels = isLabelled ? [.. sheet.Top.Select(row => Sheet.NameIn(row[first - 1]))] : null;
        if (!sheet.HasHeader)
        {
            return labels is null || Preview.DistinctWholes(labels) is not null ? null : labels;
        }

        string[] names = [.. Enumerable.Range(first, sheet.Top.Count).Select(sheet.NameOf)];
        var ignoringCase = StringComparer.OrdinalIgnoreCase;
        return labels is not null && !labels.SequenceEqual(names, ignoringCase)
            && labels.ToHashSet(ignoringCase).SetEquals(names)
            ? throw new InvalidInputException($"{sheet.Name}: the rows are not in the same order as the columns.")
            : names;
    }
}

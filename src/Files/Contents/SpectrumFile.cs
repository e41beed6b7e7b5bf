using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>Reads a list of eigenvalues, written as one row or as one column.</summary>
public static partial class SpectrumFile
{
    /// <summary>A longer number was written by a program, which may also have numbered the row.</summary>
    private const int TypedLength = 10;

    /// <summary>
    /// The eigenvalues in the order of the file, with any that are negative within what the options allow.
    /// </summary>
    public static double[] Read(InputFile file, ReadOptions options)
    {
        using var sheet = new Sheet(file, Content.Spectrum, options);
        var columns = Variables.Choose(sheet, Content.Spectrum, options.Columns);
        WarnOfDoubtfulStart(sheet, columns);

        var values = new List<double>();
        long? gap = null;
        (double Value, BadFileException? Fault) lowest = (0, null);
        foreach (var row in sheet.Rows())
        {
            var expected = sheet.FirstLine + values.Count;
            gap ??= columns.Length == 1 && row.Line > expected ? expected : null;
            foreach (var column in columns)
            {
                // Leaving one eigenvalue out would change the dimension, and with it all the others.
                var value = sheet.Value(row, column);
                values.Add(!double.IsNaN(value) ? value : throw sheet.Fault(
                    row, column, "an eigenvalue is missing, and the others cannot be reconstructed without it."));
                if (value < lowest.Value)
                {
                    lowest = (value, sheet.Fault(row, column, $"the eigenvalue {row[column]} is negative."));
                }
            }

            if (columns.Length > 1 && values.Count > columns.Length)
            {
                throw new BadFileException(
                    $"{sheet.Place(row)} is a second row of {columns.Length} numbers, but a spectrum is one row or one "
                    + "column. Choose a column with --columns, use --header yes, or read a matrix with --covariance.");
            }

            if (values.Count > options.MostEigenvalues)
            {
                throw sheet.TooLarge(Content.Spectrum);
            }
        }

        if (lowest.Fault is not null && -lowest.Value > options.NegativeShare * values.Max())
        {
            throw lowest.Fault;
        }

        if (gap is { } line)
        {
            options.Warn(new("blank-line",
                $"{sheet.Place(line)} holds no eigenvalue and was passed over. If one is missing there, "
                + "the result does not hold."));
        }

        return [.. values];
    }

    /// <summary>The first cell may be a row number read as an eigenvalue, or an eigenvalue read as a name.</summary>
    private static void WarnOfDoubtfulStart(Sheet sheet, int[] columns)
    {
        if (sheet is { HasHeader: false, IsDelimitedText: true, Top: [var only] } && columns is [0, 1, ..]
            && only[0] is "0" or "1" && only[1].Length > TypedLength)
        {
            sheet.Warn(new("possible-index",
                $"{sheet.Name}: the leading {only[0]} was read as an eigenvalue. If it numbers the row, "
                + $"use --columns 2-{columns.Length}."));
        }

        if (sheet.Width == 1 && sheet.NameOf(0) is { Length: > 0 } name && !Name().IsMatch(name))
        {
            sheet.Warn(new("possible-eigenvalue",
                $"{sheet.Name}: {Cell.Quote(name)} was taken for a header, not for an eigenvalue."));
        }
    }

    // A letter first, and no digit after a decimal mark, as in O.1. A bare 0 is the header that pandas makes up.
    [GeneratedRegex(@"\A(0\z|\p{L}(?!.*[.,]\d))")]
    private static partial Regex Name();
}

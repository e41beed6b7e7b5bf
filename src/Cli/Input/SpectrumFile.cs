using Untruncate.Core;

namespace Untruncate.Cli.Input;

/// <summary>Reads a list of eigenvalues, written as one row or as one column.</summary>
internal static class SpectrumFile
{
    /// <summary>A longer number was written by a program, which may also have numbered the row.</summary>
    private const int TypedLength = 10;

    public static double[] Read(InputFile file, ReadOptions options, List<string> warnings)
    {
        using var sheet = new Sheet(file, Content.Spectrum, options, warnings);
        var columns = Variables.Choose(sheet, Content.Spectrum, options.Columns);
        if (sheet is { HasHeader: false, IsDelimitedText: true, Top: [var only] } && columns is [0, 1, ..]
            && only[0] is "0" or "1" && only[1].Length > TypedLength)
        {
            warnings.Add($"{sheet.Name}: the leading {only[0]} was read as an eigenvalue. If it numbers the row, "
                + $"use --columns 2-{columns.Length}.");
        }

        var values = new List<double>();
        foreach (var row in sheet.Rows())
        {
            foreach (var column in columns)
            {
                // Leaving one eigenvalue out would change the dimension, and with it all the others.
                var value = sheet.Value(row, column);
                values.Add(value >= 0 ? value : throw sheet.Fault(row, column, double.IsNaN(value)
                    ? "an eigenvalue is missing, and the others cannot be reconstructed without it."
                    : $"the eigenvalue {row[column]} is negative."));
            }

            if (columns.Length > 1 && values.Count > columns.Length)
            {
                throw new InvalidInputException(
                    $"{sheet.Place(row)} is a second row of {columns.Length} numbers, but a spectrum is one row or one "
                    + "column. Choose a column with --columns, use --header yes, or read a matrix with --covariance.");
            }

            if (values.Count > Limits.Spectrum)
            {
                throw sheet.TooLarge(Content.Spectrum);
            }
        }

        return [.. values];
    }
}

using System.Runtime.InteropServices;
using System.Text.Json;

namespace Untruncate.Files;

/// <summary>Writes a symmetric matrix with its names: as a file that --covariance reads, or for a terminal.</summary>
public static class CovarianceFile
{
    /// <summary>What <see cref="Write"/> can write.</summary>
    public static FileFormat[] Formats => [FileFormat.Csv, FileFormat.Tsv, FileFormat.Json, FileFormat.Npy];

    /// <summary>Writes the matrix in the format of the file. That of numpy has no room for the names.</summary>
    public static void Write(OutputFile file, double[,] covariance, string[]? names) =>
        file.WriteBytes(file.Format switch
        {
            FileFormat.Npy => stream => NumpyArray.Write(stream, covariance),
            FileFormat.Json =>
                WholeFile.AsText(output => Json.Print(output, json => WriteJson(json, covariance, names))),
            _ => WholeFile.AsText(output => WriteDelimited(output, file.Separator, covariance, names)),
        });

    /// <summary>Writes the members <c>columns</c>, if there are names, and <c>covariance</c>.</summary>
    public static void WriteJson(Utf8JsonWriter json, double[,] covariance, string[]? names)
    {
        if (names is not null)
        {
            json.WriteList("columns", names);
        }

        var text = new SymmetricText(covariance, "R");
        json.WriteList("covariance", Enumerable.Range(0, text.Size), i =>
        {
            json.WriteStartArray();
            for (var j = 0; j < text.Size; j++)
            {
                var entry = double.IsFinite(covariance[i, j]) ? text[i, j] : "null"u8;
                json.WriteRawValue(entry, skipInputValidation: true);
            }

            json.WriteEndArray();
        });
    }

    /// <summary>Writes a symmetric matrix for a terminal, in columns that leave room for a sign.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="title">The text in the corner.</param>
    /// <param name="names">Those of the variables, or null to number them.</param>
    /// <param name="matrix">Only its lower triangle is read.</param>
    /// <param name="format">A format of .NET, such as g6, that gives at most 24 characters.</param>
    public static void WriteText(TextWriter output, string title, string[]? names, double[,] matrix, string format)
    {
        var text = new SymmetricText(matrix, format);
        int[] all = [.. Enumerable.Range(0, text.Size)];
        var labels = Array.ConvertAll(all, k => PlainText.Line(names?[k] ?? $"{k + 1}"));
        var widths = Array.ConvertAll(labels, Table.Width);
        var margin = Math.Max(title.Length, widths.Max());
        foreach (var i in all)
        {
            for (var j = 0; j <= i; j++)
            {
                var digits = text[i, j].Length - Sign(i, j);
                (widths[i], widths[j]) = (Math.Max(widths[i], digits), Math.Max(widths[j], digits));
            }
        }

        var spaces = new string(' ', Math.Max(margin, widths.Max()) + 3);
        string Padded(string cell, int width) => cell + spaces[..(width - Table.Width(cell))];
        output.WriteLine(string.Join("   ", [Padded(title, margin), .. labels.Zip(widths, Padded)]).TrimEnd());
        foreach (var i in all)
        {
            output.Write(Padded(labels[i], margin));
            for (var (j, gap) = (0, 0); j < all.Length; j++)
            {
                output.Write(spaces.AsSpan(0, gap + 3 - Sign(i, j)));
                text.Write(output, i, j);
                gap = widths[j] - text[i, j].Length + Sign(i, j);
            }

            output.WriteLine();
        }

        int Sign(int i, int j) => text[i, j] is [(byte)'-', ..] ? 1 : 0;
    }

    /// <summary>A copy of each row in turn.</summary>
    public static IEnumerable<double[]> Rows(double[,] matrix) => Enumerable.Range(0, matrix.GetLength(0))
        .Select(i => MemoryMarshal.CreateSpan(ref matrix[i, 0], matrix.GetLength(1)).ToArray());

    /// <summary>
    /// As R writes a matrix: quotes and an empty corner mark the names, even if they look like numbers.
    /// </summary>
    private static void WriteDelimited(TextWriter output, char separator, double[,] covariance, string[]? names)
    {
        var labels = names?.Select(name => Table.CsvCell(name, isName: true)).ToArray();
        if (labels is not null)
        {
            output.WriteLine(string.Join(separator, ["\"\"", .. labels]));
        }

        var text = new SymmetricText(covariance, "R");
        for (var i = 0; i < text.Size; i++)
        {
            output.Write(labels is null ? "" : $"{labels[i]}{separator}");
            for (var j = 0; j < text.Size; j++)
            {
                text.Write(output, i, j);
                output.Write(j + 1 < text.Size ? separator : '\n');
            }
        }
    }
}

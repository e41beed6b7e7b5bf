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

    /// <summary>Writes the matrix for a terminal, rounded, in columns that leave room for a sign.</summary>
    public static void WriteText(TextWriter output, double[,] covariance, string[]? names, int digits)
    {
        const string Corner = "covariance";
        var text = new SymmetricText(covariance, $"g{digits}");
        int[] all = [.. Enumerable.Range(0, text.Size)];
        var labels = Array.ConvertAll(all, k => PlainText.Line(names?[k] ?? $"{k + 1}"));
        int Length(int i, int j) => text[i, j].TrimStart((byte)'-').Length;
        var widths = Array.ConvertAll(all, j => Math.Max(Table.Width(labels[j]), all.Max(i => Length(i, j))));
        var margin = Math.Max(Corner.Length, labels.Max(Table.Width));
        var spaces = new string(' ', Math.Max(margin, widths.Max()) + 3);
        string Padded(string cell, int width) => cell + spaces[..(width - Table.Width(cell))];
        output.WriteLine(string.Join("   ", [Padded(Corner, margin), .. labels.Zip(widths, Padded)]).TrimEnd());
        foreach (var i in all)
        {
            output.Write(Padded(labels[i], margin));
            foreach (var j in all)
            {
                var gap = j == 0 ? 0 : widths[j - 1] - Length(i, j - 1);
                output.Write(spaces.AsSpan(0, gap + (text[i, j][0] == '-' ? 2 : 3)));
                text.Write(output, i, j);
            }

            output.WriteLine();
        }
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

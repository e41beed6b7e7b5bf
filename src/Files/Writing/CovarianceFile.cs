using System.Runtime.InteropServices;
using System.Text.Json;

namespace Untruncate.Files;

/// <summary>Writes Σ, with every digit and its names, in a form that --covariance reads.</summary>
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

        json.WriteRows("covariance", Rows(covariance));
    }

    /// <summary>A copy of each row in turn.</summary>
    public static IEnumerable<double[]> Rows(double[,] matrix) => Enumerable.Range(0, matrix.GetLength(0))
        .Select(i => MemoryMarshal.CreateSpan(ref matrix[i, 0], matrix.GetLength(1)).ToArray());

    /// <summary>As R writes a matrix: quotes and an empty corner mark the names, even if they look like numbers.</summary>
    private static void WriteDelimited(TextWriter output, char separator, double[,] covariance, string[]? names)
    {
        var labels = names?.Select(name => Table.CsvCell(name, isName: true)).ToArray();
        if (labels is not null)
        {
            output.WriteLine(string.Join(separator, ["\"\"", .. labels]));
        }

        foreach (var (i, row) in Rows(covariance).Index())
        {
            output.Write(labels is null ? "" : $"{labels[i]}{separator}");
            output.WriteLine(string.Join(separator, Array.ConvertAll(row, Table.Number)));
        }
    }
}

using System.Text.Json;
using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>Writes Σ, with every digit and its names, in a form that --covariance reads.</summary>
public static class CovarianceFile
{
    /// <summary>Refuses a bad destination before any work is done.</summary>
    public static void Check(string? path, string input)
    {
        var fault = path switch
        {
            null => null,
            _ when path is "" or "-" || Path.GetDirectoryName(path) is "/dev" or "/dev/fd" =>
                "it needs the name of an ordinary file. --format json puts Σ on standard output",
            _ when Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xls" => "it writes only CSV and JSON",
            _ when input.Length > 0 && Path.GetFullPath(path) == Path.GetFullPath(input) =>
                "that would replace the input",
            _ when !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) => "its folder does not exist",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InvalidInputException($"--output {path}: {fault}.");
        }
    }

    public static void Write(string path, double[,] covariance, string[]? names) => WholeFile.Write(path, output =>
    {
        if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            Json.Print(output, json => WriteJson(json, covariance, names));
            return;
        }

        // As R writes a matrix: quotes and an empty corner mark the names, even where they look like numbers.
        var labels = names?.Select(name => Table.CsvCell(name, isName: true)).ToArray();
        if (labels is not null)
        {
            output.WriteLine(string.Join(',', ["\"\"", .. labels]));
        }

        foreach (var (i, row) in Rows(covariance).Index())
        {
            output.Write(labels is null ? "" : $"{labels[i]},");
            output.WriteLine(string.Join(',', row.Select(x => Table.Number(x))));
        }
    });

    public static void WriteJson(Utf8JsonWriter json, double[,] covariance, string[]? names)
    {
        if (names is not null)
        {
            json.WriteList("columns", names);
        }

        json.WriteRows("covariance", Rows(covariance));
    }

    public static IEnumerable<double[]> Rows(double[,] matrix) => Enumerable.Range(0, matrix.GetLength(0))
        .Select(i => Enumerable.Range(0, matrix.GetLength(1)).Select(j => matrix[i, j]).ToArray());
}

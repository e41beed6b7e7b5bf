using System.Text.Json;
using Untruncate.Cli.Output;
using Untruncate.Core;

namespace Untruncate.Cli.Data;

/// <summary>Writes Σ, with every digit and its names, in a form that --covariance reads.</summary>
internal static class CovarianceFile
{
    /// <summary>Refuses a bad destination before any work is done.</summary>
    public static void Check(string? path, string input)
    {
        var fault = path switch
        {
            null => null,
            "" or "-" => "it needs a file name. --format json puts Σ on standard output",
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

        // The empty corner marks the first row and column as names, even where they look like numbers.
        List<string[]> rows = [.. Rows(covariance).Select(row => row.Select(x => Table.Number(x)).ToArray())];
        rows = names is null ? rows : [["", .. names], .. names.Zip(rows, (name, row) => (string[])[name, .. row])];
        var table = new Table(rows[0]);
        rows[1..].ForEach(table.Add);
        table.WriteCsv(output);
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

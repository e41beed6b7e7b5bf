using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A symmetric matrix for the terminal. It is rounded to fit; --output and JSON give every digit.</summary>
internal static class MatrixText
{
    public const int Digits = 6;

    /// <summary>Writes an empty line, and the matrix under the names of its variables or else their positions.</summary>
    public static void Write(TextWriter output, string title, string[]? names, double[,] matrix, Func<double, string> cell)
    {
        names ??= [.. Enumerable.Range(1, matrix.GetLength(0)).Select(k => $"{k}")];
        var table = new Table([title, .. names.Select(name => $" {name}")]);

        // Formatting is most of the time for a large matrix, so mirrored entries share their text.
        var rows = Array.ConvertAll(names, name => Enumerable.Repeat(name, names.Length + 1).ToArray());
        for (var i = 0; i < rows.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                rows[i][j + 1] = rows[j][i + 1] = Aligned(cell(matrix[i, j]));
            }
        }

        Array.ForEach(rows, table.Add);
        output.WriteLine();
        table.WriteText(output);
    }

    /// <summary>Leaves room for the sign that a neighbour in the column may have.</summary>
    public static string Aligned(string number) => number.StartsWith('-') ? number : $" {number}";
}

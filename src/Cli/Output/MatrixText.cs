using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A symmetric matrix for the terminal. It is rounded to fit; --output and JSON give every digit.</summary>
internal static class MatrixText
{
    public const int Digits = 6;

    /// <summary>
    /// Writes an empty line, and the matrix under the names of its variables or else their positions.
    /// </summary>
    public static void Write(TextWriter output, string title, string[]? names, double[,] matrix, string? format = null)
    {
        output.WriteLine();
        CovarianceFile.WriteText(output, title, names, matrix, format ?? $"g{Digits}");
    }

    /// <summary>Leaves room for the sign that a neighbour in the column may have.</summary>
    public static string Aligned(string number) => number.StartsWith('-') ? number : $" {number}";
}

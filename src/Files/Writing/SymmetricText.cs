using System.Globalization;

namespace Untruncate.Files;

/// <summary>
/// The entries of a symmetric matrix as ASCII. Formatting is most of the cost of writing, so each pair is done once.
/// </summary>
internal sealed class SymmetricText
{
    /// <summary>A length, and room for -1.2345678901234567e-308.</summary>
    private const int Slot = 25;

    /// <summary>Smaller matrices are done sooner than a second thread starts.</summary>
    private const int RowsWorthThreads = 200;

    private readonly byte[][] rows;

    public SymmetricText(double[,] matrix, string format)
    {
        rows = new byte[matrix.GetLength(0)][];
        if (rows.Length >= RowsWorthThreads)
        {
            Parallel.For(0, rows.Length, Format);
            return;
        }

        for (var i = 0; i < rows.Length; i++)
        {
            Format(i);
        }

        void Format(int i)
        {
            var row = rows[i] = new byte[(i + 1) * Slot];
            for (var j = 0; j <= i; j++)
            {
                var room = row.AsSpan((j * Slot) + 1, Slot - 1);
                matrix[i, j].TryFormat(room, out var length, format, CultureInfo.InvariantCulture);
                row[j * Slot] = (byte)length;
            }

            // No length is as large as these codes.
            row.AsSpan().Replace((byte)'E', (byte)'e');
        }
    }

    public int Size => rows.Length;

    public ReadOnlySpan<byte> this[int i, int j] =>
        j > i ? this[j, i] : rows[i].AsSpan((j * Slot) + 1, rows[i][j * Slot]);

    /// <summary>Writes an entry without making a string of it.</summary>
    public void Write(TextWriter output, int i, int j)
    {
        Span<char> text = stackalloc char[Slot];
        output.Write(text[..System.Text.Encoding.ASCII.GetChars(this[i, j], text)]);
    }
}

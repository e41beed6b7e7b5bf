namespace Untruncate.Files;

/// <summary>One row of cells, as text. A reader fills the same row again unless it <see cref="IsKept"/>.</summary>
public sealed class Row
{
    private readonly List<(int Start, int Length, bool IsQuoted)> cells = [];
    private char[] text = new char[64];

    /// <summary>The number of the line or row in its file, from 1.</summary>
    public long Line { get; private set; }

    public bool IsComment { get; set; }

    public bool IsKept { get; set; }

    public int Count => cells.Count;

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width { get; private set; }

    public int Characters { get; private set; }

    /// <summary>pandas writes a missing value of a single column as "", so that is not blank.</summary>
    public bool IsBlank => Width == 0 && !(Count == 1 && IsQuoted(0));

    /// <summary>A cell; those past the end are empty.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column < cells.Count ? text.AsSpan(cells[column].Start, cells[column].Length) : [];

    /// <summary>Whether the file marks the cell as text.</summary>
    public bool IsQuoted(int column) => column >= 0 && column < cells.Count && cells[column].IsQuoted;

    /// <summary>An empty row for the given line: this one, unless it is kept.</summary>
    public Row Next(long line)
    {
        var row = IsKept ? new Row() : this;
        row.cells.Clear();
        (row.Line, row.Width, row.Characters, row.IsComment) = (line, 0, 0, false);
        return row;
    }

    /// <summary>Makes room for a whole line at once, which may be a spectrum of millions of values.</summary>
    public void Reserve(int characters)
    {
        if (characters > text.Length)
        {
            Array.Resize(ref text, Math.Max(characters, 2 * text.Length));
        }
    }

    public void Add(ReadOnlySpan<char> cell, bool isQuoted = false)
    {
        cell = cell.Trim();
        Reserve(Characters + cell.Length);
        cell.CopyTo(text.AsSpan(Characters));
        cells.Add((Characters, cell.Length, isQuoted));
        Characters += cell.Length;
        Width = cell.IsEmpty ? Width : cells.Count;
    }
}

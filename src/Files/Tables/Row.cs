namespace Untruncate.Files;

/// <summary>One row of cells. A reader fills the same row again unless it <see cref="IsKept"/>.</summary>
internal sealed class Row(int capacity = 0)
{
    private readonly List<Extent> cells = new(capacity);
    private char[] text = new char[64];

    /// <summary>
    /// The cells as numbers, NaN where they are none: from a binary format, or parsed once for many uses.
    /// </summary>
    private double[]? numbers;

    private char mark = '.';

    /// <summary>The number of the line or row in its file, from 1.</summary>
    public long Line { get; private set; }

    public bool IsComment { get; set; }

    public bool IsKept { get; set; }

    /// <summary>False for a row that came as numbers, whose text is made only when it is asked for.</summary>
    public bool HasText => cells.Count > 0;

    public int Count => numbers?.Length ?? cells.Count;

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width { get; private set; }

    public int Characters { get; private set; }

    /// <summary>pandas writes a missing value of a single column as "", so that is not blank.</summary>
    public bool IsBlank => Width == 0 && !(Count == 1 && IsQuoted(0));

    /// <summary>A cell; those past the end are empty.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column < cells.Count ? text.AsSpan(cells[column].Start, cells[column].Length)
        : column < Width ? Table.Number(numbers![column]).Replace('.', mark)
        : [];

    /// <summary>Whether the file marks the cell as text.</summary>
    public bool IsQuoted(int column) => column >= 0 && column < cells.Count && cells[column].IsQuoted;

    /// <summary>An empty row for the given line: this one, unless it is kept.</summary>
    public Row Next(long line)
    {
        var row = IsKept ? new Row(cells.Count) : this;
        row.cells.Clear();
        (row.Line, row.Width, row.Characters, row.IsComment) = (line, 0, 0, false);
        return row;
    }

    /// <summary>Makes this a row of numbers, for the caller to fill.</summary>
    public Span<double> Numbers(int count)
    {
        (Width, Characters) = (count, count * sizeof(double));
        return numbers ??= new double[count];
    }

    /// <summary>Parses the cells of a row that is kept, so that <see cref="TryNumber"/> need not do so again.</summary>
    public void Parse(Notation notation) => numbers ??= Values(notation);

    /// <summary>A copy without the text of the numbers that follow the label, in a sixth of the memory.</summary>
    public Row Lean(Notation notation)
    {
        var (values, lastOther) = (Values(notation), Width - 1);
        while (lastOther >= 0 && !double.IsNaN(values[lastOther]))
        {
            lastOther--;
        }

        var copy = new Row { Line = Line, numbers = values, mark = notation.Mark };
        var label = cells.FindIndex(cell => cell.Length > 0);
        for (var c = 0; HasText && c <= Math.Max(label, lastOther); c++)
        {
            copy.Add(this[c], IsQuoted(c));
        }

        copy.Width = Width;
        return copy;
    }

    /// <summary>The finite number in a cell.</summary>
    public bool TryNumber(int column, Notation notation, out double value) => numbers is null
        ? Cell.TryNumber(this[column], notation, out value)
        : double.IsFinite(value = column < numbers.Length ? numbers[column] : double.NaN);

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
        cells.Add(new(Characters, cell.Length, isQuoted));
        Characters += cell.Length;
        Width = cell.IsEmpty ? Width : cells.Count;
    }

    private double[] Values(Notation notation)
    {
        var values = new double[Count];
        for (var c = 0; c < values.Length; c++)
        {
            values[c] = numbers?[c] ?? (Cell.TryNumber(this[c], notation, out var value) ? value : double.NaN);
        }

        return values;
    }

    /// <summary>Unlike a list of tuples, a list of these is compiled ahead of time.</summary>
    private readonly record struct Extent(int Start, int Length, bool IsQuoted);
}

namespace Untruncate.Files;

/// <summary>What a file is meant to hold, which settles some of its ambiguities.</summary>
internal enum Content
{
    Samples,
    Matrix,
    Spectrum,
}

/// <summary>What the user and the command say about a file. Whatever is null is worked out from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>The separator; a space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    /// <summary>A point or a comma. The other one then groups thousands.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether the first row of the table names the columns.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>The number of lines to pass over at the top.</summary>
    public int Skip { get; init; }

    /// <summary>The sheet of a workbook, by its name or by its position from 1.</summary>
    public string? Worksheet { get; init; }

    /// <summary>Where a JSON object holds the table.</summary>
    public string JsonKey { get; init; } = "data";

    /// <summary>Whether the command takes the mean for 0, so that another in a JSON object draws a warning.</summary>
    public bool AssumesZeroMean { get; init; }

    /// <summary>Names, positions and ranges, separated by commas.</summary>
    public string? Columns { get; init; }

    /// <summary>The most rows of a matrix, and the most variables of samples.</summary>
    public int MostVariables { get; init; } = int.MaxValue;

    /// <summary>The longest spectrum.</summary>
    public int MostEigenvalues { get; init; } = int.MaxValue;

    /// <summary>How far below zero an eigenvalue may be, as a share of the largest.</summary>
    public double NegativeShare { get; init; }

    /// <summary>Receives every doubt about the file.</summary>
    public Action<FileWarning> Warn { get; init; } = _ => { };
}

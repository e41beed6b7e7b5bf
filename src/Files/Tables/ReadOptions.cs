namespace Untruncate.Files;

/// <summary>What a file is meant to hold, which settles some of its ambiguities.</summary>
public enum Content
{
    Samples,
    Matrix,
    Spectrum,
}

/// <summary>What the user has said about a file. Whatever is null is worked out from the file.</summary>
public sealed record ReadOptions
{
    /// <summary>The separator; a space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    public char? DecimalMark { get; init; }

    public bool? HasHeader { get; init; }

    /// <summary>The number of lines to pass over at the top.</summary>
    public int Skip { get; init; }

    public string? Worksheet { get; init; }

    /// <summary>Where a JSON object holds the table.</summary>
    public string JsonKey { get; init; } = "data";

    /// <summary>Names, positions and ranges, separated by commas.</summary>
    public string? Columns { get; init; }
}

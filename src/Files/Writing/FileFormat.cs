namespace Untruncate.Files;

/// <summary>What an output file holds. Each is named as its extension is.</summary>
public enum FileFormat
{
    /// <summary>A table with commas.</summary>
    Csv,

    /// <summary>A table with tabs.</summary>
    Tsv,

    /// <summary>One JSON value.</summary>
    Json,

    /// <summary>One JSON value a line.</summary>
    Jsonl,

    /// <summary>An array of numpy.</summary>
    Npy,

    /// <summary>A picture.</summary>
    Svg,

    /// <summary>A web page.</summary>
    Html,

    /// <summary>An XML document other than a picture.</summary>
    Xml,
}

using System.IO.Compression;

namespace Untruncate.Files;

/// <summary>A destination that was checked before any work, and whose content agrees with its extension.</summary>
public sealed class OutputFile
{
    /// <summary>Extensions that promise a format. Any other, such as .txt or .out, or none, promises nothing.</summary>
    private const string Promising = " csv tsv json jsonl npy svg html xml"
        + " xlsx xlsm xlsb xls ods npz mat rds rda rdata sav dta sas7bdat parquet feather arrow h5 hdf5 nc pkl pickle"
        + " db sqlite mtx yaml yml toml md tex rtf doc docx pptx pdf ps eps png jpg jpeg gif bmp tif tiff webp emf"
        + " gz zip bz2 xz zst 7z tar tgz ";

    private readonly string path;
    private readonly bool isPacked;

    private OutputFile(string path, FileFormat format, bool isPacked) =>
        (this.path, Format, this.isPacked) = (path, format, isPacked);

    /// <summary>What the name asks for. A further .gz packs it.</summary>
    public FileFormat Format { get; }

    /// <summary>
    /// Refuses a destination that cannot be written, or that would contradict its name or lose a file.
    /// </summary>
    /// <param name="flag">What messages call the destination.</param>
    /// <param name="path">The name that the user gave.</param>
    /// <param name="formats">What the caller can write. The first serves a name that promises nothing.</param>
    /// <param name="others">The other files of the command, where - is standard input.</param>
    public static OutputFile Check(string flag, string path, FileFormat[] formats, IEnumerable<string> others)
    {
        var name = path.ToLowerInvariant();
        var isPacked = Path.GetExtension(name) is ".gz" or ".svgz";
        var extension = Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name) switch
        {
            ".htm" => "html",
            ".tab" => "tsv",
            ".ndjson" => "jsonl",
            ".svgz" => "svg",
            var other => other.TrimStart('.'),
        };
        var offered = Array.ConvertAll(formats, format => format.ToString().ToLowerInvariant());
        var chosen = Promising.Contains($" {extension} ") ? Array.IndexOf(offered, extension) : 0;
        var fault = path is "" or "-" ? "it needs the name of a file"
            : chosen < 0 ? $"it cannot write .{extension}, only .{string.Join(", .", offered)}"
            : others.Any(other => WholeFile.AreSame(path, other == "-" ? "/dev/stdin" : other))
                ? "that would replace the input, or another file of this command"
            : WholeFile.AreSame(path, "/dev/stdout") ? "standard output goes to the same file"
            : WholeFile.Obstacle(path);
        return fault is null
            ? new(path, formats[chosen], isPacked)
            : throw new BadFileException($"Cannot write {path} ({flag}): {fault}.");
    }

    /// <summary>Writes UTF-8 text, whole or not at all.</summary>
    public void Write(Action<TextWriter> write) => WriteBytes(WholeFile.AsText(write));

    /// <summary>
    /// Streams rows of cells, the header first, with tabs if <see cref="Format"/> says so or else commas.
    /// </summary>
    public void WriteTable(IEnumerable<string[]> rows) => Write(output => Table.WriteCsv(output, rows, Separator));

    internal char Separator => Format == FileFormat.Tsv ? '\t' : ',';

    internal void WriteBytes(Action<Stream> write) => WholeFile.WriteBytes(path, stream =>
    {
        using var packed = isPacked ? new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true) : null;
        write(packed ?? stream);
    });
}

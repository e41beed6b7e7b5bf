using System.Text;

namespace Untruncate.Files;

/// <summary>The rows of a file of any format. <paramref name="Unit"/> is what messages call a row.</summary>
internal sealed record RowSource(IEnumerable<Row> Rows, Notation Notation, string Unit)
{
    /// <summary>How much of a file is looked at to tell its encoding and dialect.</summary>
    private const int PreviewBytes = 1 << 20;

    /// <summary>The separator of a text file, where a space stands for runs of spaces.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Set by a format that marks its header.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>Tells the format from the content, since a pipe has no name and names can be wrong.</summary>
    public static RowSource Open(InputFile file, Content content, ReadOptions options)
    {
        var bytes = file.Peek(PreviewBytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xd0, 0xcf, 0x11, 0xe0, ..])
        {
            Refuse(options.Delimiter is not null, "--delimiter", "a workbook");
            return Workbook.Open(file, options);
        }

        Refuse(options.Worksheet is not null, "--sheet", "not a workbook");
        if (bytes.StartsWith(NumpyArray.Magic))
        {
            Refuse(options.Delimiter is not null, "--delimiter", "a numpy array");
            Refuse(options.DecimalMark == ',', "--decimal comma", "a numpy array");
            return new(NumpyArray.Rows(file, options).Skip(options.Skip), Notation.Point, "row") { HasHeader = false };
        }

        var encoding = file.WideEncoding() ?? NarrowEncoding(bytes);
        var preview = encoding.GetString(bytes).TrimStart('\ufeff');
        if (preview.Contains('\0'))
        {
            throw new BadFileException($"{file.Name} is a binary file of a kind that is not read. "
                + "Save it as delimited text, xlsx, JSON or npy, which may be packed with gzip.");
        }

        TextReader text = new StreamReader(file.Bytes, encoding, true, 1 << 16, leaveOpen: true);
        if (options.Delimiter is null or ' ' && Printout.MayBe(preview))
        {
            preview = Printout.Plain(text.ReadToEnd(), file.Name, options);
            text = new StringReader(preview);
        }

        if (options is { Delimiter: null, Skip: 0 } && JsonRows.Begins(preview))
        {
            Refuse(options.DecimalMark == ',', "--decimal comma", "JSON");
            return JsonRows.Open(text, file.Name, content, options);
        }

        var (delimiter, notation) = Dialect.Detect(preview, file.Name, content, options);
        return new(DelimitedText.Rows(text, file.Name, delimiter, options.Skip), notation, "line")
        {
            Delimiter = delimiter,
        };

        void Refuse(bool isGiven, string flag, string format)
        {
            if (isGiven)
            {
                throw new BadFileException($"{flag} does not apply: {file.Name} is {format}.");
            }
        }
    }

    private static Encoding NarrowEncoding(ReadOnlySpan<byte> bytes)
    {
        // The preview may end inside a character.
        var whole = bytes.Length < PreviewBytes ? bytes : bytes[..(bytes.LastIndexOfAnyInRange<byte>(0, 127) + 1)];
        return System.Text.Unicode.Utf8.IsValid(whole)
            ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}

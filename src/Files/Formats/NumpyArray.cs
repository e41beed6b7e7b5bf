using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>The .npy format, as numpy.lib.format describes it.</summary>
internal static partial class NumpyArray
{
    /// <summary>numpy itself refuses a header of more than 10,000 bytes.</summary>
    private const int LongestHeader = 1 << 16;

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>The rows of an array, where one of a single dimension is a column. Those in C order stream.</summary>
    public static IEnumerable<Row> Rows(InputFile file, ReadOptions options)
    {
        Stream input = new BufferedStream(file.Bytes, 1 << 16);
        var (type, isFortran, height, width) = ReadHeader(input, file.Name);
        if (width > options.MostEigenvalues)
        {
            throw new BadFileException($"{file.Name} has more than the limit of {options.MostEigenvalues} columns.");
        }

        var size = type[2] - '0';
        input = isFortran && width > 1 ? Transposed(input, file.Name, height, (int)width, size) : input;
        var (bytes, row) = (new byte[width * size], new Row());
        for (var number = 1L; number <= height && width > 0; number++)
        {
            Fill(input, bytes, file.Name);
            row = row.Next(number);
            Decode(bytes, type, row.Numbers((int)width));
            yield return row;
        }

        if (input.ReadByte() >= 0)
        {
            throw WrongLength(file.Name);
        }
    }

    /// <summary>Writes version 1.0, whose header is padded so that the data start at byte 128.</summary>
    public static void Write(Stream stream, double[,] matrix)
    {
        var shape = $"({matrix.GetLength(0)}, {matrix.GetLength(1)})";
        var header = $"{{'descr': '<f8', 'fortran_order': False, 'shape': {shape}, }}".PadRight(117) + '\n';
        var buffered = new BufferedStream(stream, 1 << 16);
        using var output = new BinaryWriter(buffered, Encoding.ASCII, leaveOpen: true);
        output.Write([.. Magic, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header)]);
        foreach (var entry in matrix)
        {
            output.Write(entry);
        }
    }

    private static (string Type, bool IsFortran, long Height, long Width) ReadHeader(Stream input, string name)
    {
        var (start, length) = (new byte[Magic.Length + 2], new byte[4]);
        Fill(input, start, name);
        var version = start[^2] is >= 1 and <= 3 ? start[^2]
            : throw new BadFileException($"{name} has version {start[^2]} of the npy format; 1 to 3 are read.");
        Fill(input, length.AsSpan(0, version == 1 ? 2 : 4), name);
        var bytes = new byte[Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(length), LongestHeader)];
        Fill(input, bytes, name);
        var header = Header().Match(Encoding.UTF8.GetString(bytes));
        var type = header.Groups["type"].Value;
        var shape = header.Groups["length"].Captures
            .Select(digits => long.Parse(digits.Value, CultureInfo.InvariantCulture)).ToArray();
        var fault = !header.Success ? "has a damaged npy header"
            : type is not ['<' or '>' or '|', .. "f4" or "f8" or ['i' or 'u', '1' or '2' or '4' or '8']]
                ? $"holds {Describe(type)}. Only floats of 32 or 64 bits and integers are read; use astype(float)"
            : shape.Length > 2 ? $"has {shape.Length} dimensions, but a table has one or two"
            : null;
        var (height, width) = (shape is [var rows, ..] ? rows : 1, shape is [_, var columns] ? columns : 1);
        return fault is null
            ? (type, header.Groups["order"].Value == "True", height, width)
            : throw new BadFileException($"{name} {fault}.");
    }

    private static string Describe(string type) => type switch
    {
        "" => "records with named fields",
        [_, 'c', ..] => "complex numbers",
        [_, 'b', ..] => "booleans",
        [_, 'O', ..] => "pickled Python objects",
        [_, 'U' or 'S', ..] => "text",
        [_, 'M' or 'm', ..] => "dates or times",
        [_, 'f', '2'] => "floats of 16 bits",
        _ => $"the type {Cell.Quote(type)}",
    };

    private static void Decode(Span<byte> bytes, string type, Span<double> numbers)
    {
        var (size, isReversed) = (type[2] - '0', type[0] == '>' == BitConverter.IsLittleEndian);
        for (var c = 0; c < numbers.Length; c++)
        {
            var item = bytes.Slice(c * size, size);
            if (isReversed)
            {
                item.Reverse();
            }

            numbers[c] = (type[1], size) switch
            {
                ('f', 8) => BitConverter.ToDouble(item),
                ('f', _) => BitConverter.ToSingle(item),
                ('i', 8) => BitConverter.ToInt64(item),
                ('i', 4) => BitConverter.ToInt32(item),
                ('i', 2) => BitConverter.ToInt16(item),
                ('i', _) => (sbyte)item[0],
                (_, 8) => BitConverter.ToUInt64(item),
                (_, 4) => BitConverter.ToUInt32(item),
                (_, 2) => BitConverter.ToUInt16(item),
                _ => item[0],
            };
        }
    }

    /// <summary>Memory is taken for the bytes that are there, not for those that the header promises.</summary>
    private static MemoryStream Transposed(Stream input, string name, long height, int width, int size)
    {
        using var columns = new MemoryStream();
        input.CopyTo(columns);
        var rows = columns.Length == (Int128)height * width * size ? new byte[columns.Length] : throw WrongLength(name);
        var source = columns.GetBuffer();
        for (var item = 0; item < rows.Length / size; item++)
        {
            var (row, column) = Math.DivRem(item, width);
            source.AsSpan(((column * (int)height) + row) * size, size).CopyTo(rows.AsSpan(item * size));
        }

        return new(rows);
    }

    private static void Fill(Stream input, Span<byte> bytes, string name)
    {
        if (input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
        {
            throw WrongLength(name);
        }
    }

    private static BadFileException WrongLength(string name) =>
        new($"{name} is not as long as its npy header says: it is cut short, or holds several arrays.");

    // A Python dictionary, whose keys may come in any order. Python 2 put an L after a length.
    [GeneratedRegex("""
        \A(?=.*['"]descr['"]:\s*(['"](?<type>[^'"]+)|\[))
        (?=.*['"]fortran_order['"]:\s*(?<order>True|False))
        (?=.*['"]shape['"]:\s*\(\s*((?<length>[0-9]{1,18})L?\s*(,\s*|(?=\))))*\))
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Header();
}

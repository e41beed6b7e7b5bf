using System.IO.Compression;
using System.Text;

namespace Untruncate.Files;

/// <summary>A file or standard input, unpacked if it is gzip, and read once from start to end.</summary>
public sealed class InputFile : IDisposable
{
    private readonly Lookahead bytes;

    // Without this .NET takes a gzip file that is cut short for a whole one, and its last number for a shorter one.
    static InputFile() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    private InputFile(string name, Stream source, bool ownsSource)
    {
        (Name, bytes) = (name, new(name, source, ownsSource));
        if (bytes.Peek(2) is [0x1f, 0x8b])
        {
            bytes = new(name, new GZipStream(bytes, CompressionMode.Decompress), ownsSource: true);
        }
    }

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    internal Stream Bytes => bytes;

    /// <summary>Opens a path, where - names standard input.</summary>
    public static InputFile Open(string path, Stream standardInput) =>
        path == "-" ? new("standard input", standardInput, ownsSource: false)
        : Directory.Exists(path) ? throw new BadFileException($"{path} is a folder, not a file.")
        : !File.Exists(path) ? throw new BadFileException($"There is no file '{path}'.")

        // A spreadsheet program may still have the file open.
        : new(path, new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0), ownsSource: true);

    /// <summary>
    /// The content as UTF-8, from any Unicode encoding. A read returns as soon as there is something.
    /// </summary>
    public Stream AsUtf8() =>
        WideEncoding() is { } wide ? Encoding.CreateTranscodingStream(bytes, wide, Encoding.UTF8) : bytes;

    /// <summary>Closes the file, but never standard input.</summary>
    public void Dispose() => bytes.Dispose();

    /// <summary>The first bytes, or all if there are fewer. Call this before reading.</summary>
    internal ReadOnlySpan<byte> Peek(int count) => bytes.Peek(count);

    /// <summary>UTF-16 or UTF-32 if the first bytes show it, by a mark or by their zeros; otherwise null.</summary>
    internal Encoding? WideEncoding() => Peek(2) switch
    {
        [0xff, 0xfe] => Peek(4) is [_, _, 0, 0] ? Encoding.UTF32 : Encoding.Unicode,
        [not 0, 0] => Encoding.Unicode,
        [0xfe, 0xff] or [0, not 0] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private sealed class Lookahead(string name, Stream source, bool ownsSource) : Stream
    {
        private byte[] ahead = [];
        private int served;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => Seek(value, default); }

        public ReadOnlySpan<byte> Peek(int count)
        {
            var known = ahead.Length;
            if (count > known)
            {
                Array.Resize(ref ahead, count);

                // Each read adds a byte or more, or finds the end of the file.
                for (var read = 1; known < count && read > 0; known += read)
                {
                    read = ReadSource(ahead.AsSpan(known));
                }

                Array.Resize(ref ahead, known);
            }

            return ahead.AsSpan(0, Math.Min(count, ahead.Length));
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            if (served == ahead.Length)
            {
                return ReadSource(buffer);
            }

            var count = Math.Min(buffer.Length, ahead.Length - served);
            ahead.AsSpan(served, count).CopyTo(buffer);
            served += count;
            return count;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            if (disposing && ownsSource)
            {
                source.Dispose();
            }

            base.Dispose(disposing);
        }

        private int ReadSource(Span<byte> buffer)
        {
            try
            {
                return source.Read(buffer);
            }
            catch (InvalidDataException)
            {
                throw new BadFileException($"{name} is a gzip file that is damaged or cut short.");
            }
        }
    }
}

using System.Text;
using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>A file or standard input, read once from start to end, whose first bytes can be looked at.</summary>
public sealed class InputFile : Stream
{
    private readonly Stream source;
    private readonly bool ownsSource;
    private byte[] ahead = [];
    private int served;

    private InputFile(string name, Stream source, bool ownsSource) =>
        (Name, this.source, this.ownsSource) = (name, source, ownsSource);

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => Seek(value, default); }

    /// <summary>Opens a path, where - names standard input.</summary>
    public static InputFile Open(string path, Stream standardInput) =>
        path == "-" ? new("standard input", standardInput, ownsSource: false)
        : Directory.Exists(path) ? throw new InvalidInputException($"{path} is a folder, not a file.")
        : !File.Exists(path) ? throw new InvalidInputException($"There is no file '{path}'.")

        // A spreadsheet program may still have the file open.
        : new(path, new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0), ownsSource: true);

    /// <summary>The first bytes, or all if there are fewer. Call this before reading.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        var known = ahead.Length;
        if (count > known)
        {
            Array.Resize(ref ahead, count);
            var read = source.ReadAtLeast(ahead.AsSpan(known), count - known, throwOnEndOfStream: false);
            Array.Resize(ref ahead, known + read);
        }

        return ahead.AsSpan(0, Math.Min(count, ahead.Length));
    }

    /// <summary>UTF-16 or UTF-32 if the first bytes show it, by a mark or by their zeros; otherwise null.</summary>
    public Encoding? WideEncoding() => Peek(2) switch
    {
        [0xff, 0xfe] => Peek(4) is [_, _, 0, 0] ? Encoding.UTF32 : Encoding.Unicode,
        [not 0, 0] => Encoding.Unicode,
        [0xfe, 0xff] or [0, not 0] => Encoding.BigEndianUnicode,
        _ => null,
    };

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (served == ahead.Length)
        {
            return source.Read(buffer);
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
}

using System.Text;

namespace Untruncate.Files;

/// <summary>The .npy format, as numpy.lib.format describes it.</summary>
internal static partial class NumpyArray
{
    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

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
}

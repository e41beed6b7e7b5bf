using System.Text;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Cuts a stream into groups of numbered UTF-8 lines. A line never waits for the next to arrive.</summary>
internal static class LineGroups
{
    /// <summary>Enough small problems to pay for a task, and few enough to spread a short batch.</summary>
    private const int MostLines = 16;

    /// <summary>A large problem is a group by itself.</summary>
    private const int MostBytes = 2048;

    /// <summary>Room for the largest spectrum at 26 characters a value.</summary>
    private const int LongestLine = 1 << 28;

    public static IEnumerable<List<(long Number, byte[] Text)>> Of(InputFile file)
    {
        using var input = file.AsUtf8();
        var (block, line) = (new byte[1 << 16], new List<byte>());
        var (number, followsReturn) = (0L, false);
        var (group, bytes) = (new List<(long, byte[])>(), 0);
        for (var end = input.Read(block); end > 0; end = input.Read(block))
        {
            for (var start = 0; start < end;)
            {
                var found = block.AsSpan(start..end).IndexOfAny("\r\n"u8);
                var isSecondHalf = followsReturn && block[start] == '\n';
                line.AddRange(block.AsSpan(start, found < 0 ? end - start : found));
                followsReturn = found >= 0 && block[start + found] == '\r';
                start = found < 0 ? end : start + found + 1;
                if (line.Count > LongestLine)
                {
                    throw new InvalidInputException(
                        $"{file.Name}, line {number + 1} is longer than the limit of {LongestLine} bytes.");
                }

                if (found >= 0 && !isSecondHalf)
                {
                    EndLine();
                }

                if (group.Count > 0 && (group.Count == MostLines || bytes >= MostBytes || start == end))
                {
                    yield return group;
                    (group, bytes) = ([], 0);
                }
            }
        }

        EndLine();
        yield return group;

        void EndLine()
        {
            number++;
            ReadOnlySpan<byte> text = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(line);
            text = text.StartsWith(Encoding.UTF8.Preamble) ? text[Encoding.UTF8.Preamble.Length..] : text;
            if (text.ContainsAnyExcept(" \t"u8))
            {
                group.Add((number, text.ToArray()));
                bytes += text.Length;
            }

            line.Clear();
        }
    }
}

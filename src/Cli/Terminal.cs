using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The three standard streams. Progress is shown only when <paramref name="IsInteractive"/>.</summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error, bool IsInteractive)
{
    /// <summary>Whether <see cref="Out"/> is a pipe that its reader has closed.</summary>
    public Func<bool> HasLostReader { get; init; } = () => false;

    public void Warn(IEnumerable<Warning> warnings)
    {
        foreach (var warning in warnings)
        {
            Error.WriteLine($"warning: {PlainText.Line(warning.Message)}");
        }
    }

    /// <summary>Replaces the progress line; an empty text clears it.</summary>
    public void Progress(string text)
    {
        if (IsInteractive)
        {
            Error.Write($"\r\u001b[K{text}");
        }
    }
}

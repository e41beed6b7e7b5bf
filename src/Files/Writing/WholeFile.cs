using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>Writes a file whole or not at all.</summary>
public static class WholeFile
{
    private static readonly string Suffix = $".{Guid.NewGuid():N}.tmp";

    public static void Write(string path, Action<TextWriter> write)
    {
        try
        {
            // Renaming onto a device or a link would replace it, where the user means to write through it.
            var file = new FileInfo(path);
            if (file.DirectoryName is "/dev" or "/dev/fd")
            {
                WriteDirectly(path, write);
            }
            else
            {
                var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
                Replace(target.FullName, write);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException || path.Length == 0)
        {
            var cause = path.Length == 0 ? "The name is empty." : exception.Message.Replace(Suffix, "");
            throw new InvalidInputException($"Cannot write {path}: {cause}");
        }
    }

    private static void Replace(string path, Action<TextWriter> write)
    {
        var draft = path + Suffix;
        try
        {
            WriteDirectly(draft, write);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static void WriteDirectly(string path, Action<TextWriter> write)
    {
        using var output = new StreamWriter(path) { NewLine = "\n" };
        write(output);
    }
}

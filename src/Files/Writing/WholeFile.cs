namespace Untruncate.Files;

/// <summary>Writes a file whole or not at all, through links, and with the permissions that it had.</summary>
public static class WholeFile
{
    /// <summary>Linux gives up on a path after this many links.</summary>
    private const int MostLinks = 40;

    /// <summary>
    /// Writes UTF-8 text under a name that the program chose. A user's goes to <see cref="OutputFile"/>.
    /// </summary>
    public static void Write(string path, Action<TextWriter> write) => WriteBytes(path, AsText(write));

    internal static Action<Stream> AsText(Action<TextWriter> write) => stream =>
    {
        using var output = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(output);
    };

    internal static void WriteBytes(string path, Action<Stream> write)
    {
        var target = path.Length > 0 ? RealPath(path) : throw new BadFileException("The name of the file is empty.");
        var draft = DraftFor(target);
        try
        {
            if (HasNothingToLose(target))
            {
                WriteInPlace(path, write);
            }
            else
            {
                Replace(target, draft, write);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new BadFileException($"Cannot write {path}: {exception.Message.Replace(draft, target)}");
        }
    }

    /// <summary>Why a write would fail, as far as that shows without touching the file; or null.</summary>
    internal static string? Obstacle(string path)
    {
        var target = RealPath(path);
        try
        {
            if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            {
                return "that is a folder, and it needs the name of a file";
            }

            if (!HasNothingToLose(target))
            {
                RequirePermission(target);
                File.Create(DraftFor(target), 1, FileOptions.DeleteOnClose).Dispose();
            }

            return null;
        }
        catch (DirectoryNotFoundException)
        {
            return "its folder does not exist";
        }
        catch (UnauthorizedAccessException)
        {
            return "there is no permission to write it, or to write in its folder";
        }
    }

    /// <summary>Whether two names lead to one stored file. A device or a pipe may serve twice.</summary>
    internal static bool AreSame(string path, string other) =>
        RealPath(path) is var target && !IsDevice(target) && other.Length > 0 && target.Equals(
            RealPath(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static bool IsDevice(string target) => target.StartsWith("/proc/", StringComparison.Ordinal)
        || Path.GetDirectoryName(target) is "/dev" or "/dev/fd" or "/dev/pts"
        || target.StartsWith(@"\\.\", StringComparison.Ordinal);

    /// <summary>
    /// Renaming onto a FIFO would replace it. .NET does not tell one from an empty file, and need not.
    /// </summary>
    private static bool HasNothingToLose(string target) =>
        IsDevice(target) || new FileInfo(target) is { Exists: true, Length: 0 };

    private static string DraftFor(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".{Guid.NewGuid():N}.tmp");

    /// <summary>The absolute path with every link followed, those of its folders too.</summary>
    private static string RealPath(string path, int links = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = RealPath(parent, links);
        var real = Path.Join(folder, Path.GetFileName(path));
        return new FileInfo(real).LinkTarget is not { } link ? real
            : links < MostLinks ? RealPath(Path.Combine(folder, link), links + 1)
            : throw new BadFileException($"The links of {path} run in a circle.");
    }

    /// <summary>A rename would get past a file that is read-only.</summary>
    private static void RequirePermission(string target)
    {
        if (File.Exists(target))
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }
    }

    private static void WriteInPlace(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            write(stream);
        }
        catch
        {
            if (stream.CanSeek && !IsDevice(RealPath(path)))
            {
                stream.SetLength(0);
            }

            throw;
        }
    }

    private static void Replace(string target, string draft, Action<Stream> write)
    {
        RequirePermission(target);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (File.Exists(target) && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
            }

            // On Windows it is Replace that keeps the permissions.
            if (File.Exists(target))
            {
                File.Replace(draft, target, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, target, overwrite: true);
            }
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}

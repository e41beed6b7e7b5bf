using System.Security.Cryptography;
using System.Text;

namespace Untruncate.Mutation;

/// <summary>The files to mutate, by their paths from the root, and what their results depend on.</summary>
internal static class Sources
{
    private static readonly string[] Mutated = [.. Layout.Libraries.Select(library => $"src/{library}")];

    public static string Library(string file) => file.Split('/')[1];

    public static string Folder(string file) => file["src/".Length..file.LastIndexOf('/')];

    public static string[] Choose(string[] paths, string? since)
    {
        var files = Files(Mutated).Where(file => Path.GetExtension(file) == ".cs").ToArray();
        var chosen = paths.Length == 0 ? files : paths.SelectMany(path => Files(path).Intersect(files).DefaultIfEmpty()
            .Select(file => file ?? throw new InvalidOperationException($"{path} holds no source of Core or Exact.")));
        var changed = since is null ? files : files.Intersect(Changed(since));
        var folders = changed.Select(Folder).ToHashSet();
        return [.. chosen.Distinct().Where(file => folders.Contains(Folder(file)))];
    }

    /// <summary>A hash of all that the mutants of a library depend on.</summary>
    public static string MutantsKey(string library) =>
        Hash(Texts($"src/{library}/*.cs", "mutation/stryker-config.json", ".config"));

    /// <summary>A hash of the libraries' source, of all that is run as it was last built, and of the seed.</summary>
    public static string RunKey()
    {
        var assemblies = Layout.TestProjects.Select(Layout.Binaries)
            .SelectMany(folder => Directory.GetFiles(folder, "*.dll"))
            .Concat([Layout.Host, typeof(Sources).Assembly.Location])
            .Order(StringComparer.Ordinal)
            .Select(path => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))));
        var seed = Environment.GetEnvironmentVariable("UNTRUNCATE_SEED");
        return Hash([.. Layout.Libraries.Select(MutantsKey), .. assemblies, .. Texts("tests/*/Reference/*"), seed]);
    }

    public static string Hash(IEnumerable<string?> texts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts))))[..16];

    private static IEnumerable<string> Texts(params string[] patterns) =>
        Files(patterns).Select(file => $"{file}\n{File.ReadAllText(Path.Combine(Layout.Root, file))}");

    private static IEnumerable<string> Changed(string since) =>
        Shell.Run(".", "git", "diff", "--name-only", "--end-of-options", since, "--")
            .Concat(Shell.Run(".", "git", "ls-files", "--others", "--exclude-standard"));

    private static IEnumerable<string> Files(params string[] patterns) => Shell
        .Run(".", "git", ["ls-files", "--cached", "--others", "--exclude-standard", "--", .. patterns])
        .Where(file => File.Exists(Path.Combine(Layout.Root, file)))
        .Order(StringComparer.Ordinal);
}
